package org.candlebench.indicators.internal.tiles;

/** Loops between a double per bar and a bit per bar. They always handle whole words. */
public class BitKernels {
    /** Whether one instruction turns a vector mask into bits here, so that a kernel can mark signals as it goes. */
    public boolean usesMasks() {
        return false;
    }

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
}
