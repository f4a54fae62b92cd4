package org.candlebench.indicators.internal.tiles;

import org.candlebench.indicators.internal.engine.Totals;

/** Loops between a double per bar and a bit per bar. They always handle whole words. */
public class BitKernels {

    /** Marks the bars where a line is above one level, and those where it is below another. */
    public void outside(double[] line, double upper, double lower, long[] above, long[] below, int length) {
        for (int word = 0; word < Tile.words(length); word++) {
            above[word] = 0;
            below[word] = 0;
            for (int i = word * Long.SIZE; i < (word + 1) * Long.SIZE; i++) {
                above[word] |= line[i] > upper ? 1L << i : 0;
                below[word] |= line[i] < lower ? 1L << i : 0;
            }
        }
    }

    /** The same for levels that move. */
    public void outside(double[] line, double[] upper, double[] lower, long[] above, long[] below, int length) {
        for (int word = 0; word < Tile.words(length); word++) {
            above[word] = 0;
            below[word] = 0;
            for (int i = word * Long.SIZE; i < (word + 1) * Long.SIZE; i++) {
                above[word] |= line[i] > upper[i] ? 1L << i : 0;
                below[word] |= line[i] < lower[i] ? 1L << i : 0;
            }
        }
    }

    /** Adds up each bar's gain, and its square. The vector twin adds in another order. */
    public void addGains(Positions positions, double[] moves, int from, int length, double fee, Totals totals) {
        for (int i = 0; i < length; i++) {
            long held = bit(positions.longs, i) - bit(positions.shorts, i);
            long changes = bit(positions.longChanges, i) + bit(positions.shortChanges, i);
            double gain = (double) held * moves[from + i] - fee * (double) changes;
            totals.gain += gain;
            totals.squaredGain += gain * gain;
        }
    }

    private static long bit(long[] words, int i) {
        return words[i / Long.SIZE] >>> i & 1;
    }
}
