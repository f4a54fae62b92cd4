package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;
import static org.candlebench.indicators.internal.simd.VectorKernels.sumInOrder;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.candlebench.indicators.internal.engine.Totals;
import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.Positions;
import org.candlebench.indicators.internal.tiles.Tile;

/** Moves between lanes and bits through mask registers. */
final class VectorBitKernels extends BitKernels {

    @Override
    public void outside(double[] line, double upper, double lower, long[] above, long[] below, int length) {
        DoubleVector top = broadcast(SPECIES, upper);
        DoubleVector bottom = broadcast(SPECIES, lower);
        for (int word = 0; word < Tile.words(length); word++) {
            long over = 0;
            long under = 0;
            for (int bit = 0; bit < Long.SIZE; bit += LANES) {
                DoubleVector value = fromArray(SPECIES, line, word * Long.SIZE + bit);
                over |= value.compare(GT, top).toLong() << bit;
                under |= value.compare(LT, bottom).toLong() << bit;
            }
            above[word] = over;
            below[word] = under;
        }
    }

    @Override
    public void outside(double[] line, double[] upper, double[] lower, long[] above, long[] below, int length) {
        for (int word = 0; word < Tile.words(length); word++) {
            long over = 0;
            long under = 0;
            for (int bit = 0; bit < Long.SIZE; bit += LANES) {
                int i = word * Long.SIZE + bit;
                DoubleVector value = fromArray(SPECIES, line, i);
                over |= value.compare(GT, fromArray(SPECIES, upper, i)).toLong() << bit;
                under |= value.compare(LT, fromArray(SPECIES, lower, i)).toLong() << bit;
            }
            above[word] = over;
            below[word] = under;
        }
    }

    @Override
    public void addGains(Positions positions, double[] moves, int from, int length, double fee, Totals totals) {
        DoubleVector sum = broadcast(SPECIES, 0.0);
        DoubleVector squares = broadcast(SPECIES, 0.0);
        DoubleVector fees = broadcast(SPECIES, fee);
        for (int word = 0; word < Tile.words(length); word++) {
            long longs = positions.longs[word];
            long shorts = positions.shorts[word];
            long longChanges = positions.longChanges[word];
            long shortChanges = positions.shortChanges[word];
            for (int bit = 0; bit < Long.SIZE; bit += LANES) {
                DoubleVector move = fromArray(SPECIES, moves, from + word * Long.SIZE + bit);
                DoubleVector gain = broadcast(SPECIES, 0.0)
                        .blend(move, VectorMask.fromLong(SPECIES, longs >>> bit))
                        .sub(move, VectorMask.fromLong(SPECIES, shorts >>> bit))
                        .sub(fees, VectorMask.fromLong(SPECIES, longChanges >>> bit))
                        .sub(fees, VectorMask.fromLong(SPECIES, shortChanges >>> bit));
                sum = sum.add(gain);
                squares = squares.add(gain.mul(gain));
            }
        }
        totals.gain += sumInOrder(sum.toArray());
        totals.squaredGain += sumInOrder(squares.toArray());
    }
}
