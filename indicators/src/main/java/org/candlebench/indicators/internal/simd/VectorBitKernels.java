package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.Tile;

/** Moves between lanes and bits through mask registers. */
final class VectorBitKernels extends BitKernels {
    @Override
    public boolean usesMasks() {
        return true;
    }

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
}
