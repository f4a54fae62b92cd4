package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.Tile;

/**
 * For JDK 17 and 128-bit vectors, where moving between a mask and a long is no instruction but a loop that allocates. Lanes
 * become bits as a sum of powers of two.
 */
final class WeightedBitKernels extends BitKernels {
    private static final int HALF = Long.SIZE / 2;
    /** The value of each bit of half a word. A double holds any sum of them exactly. */
    private static final double[] WEIGHTS =
            IntStream.range(0, HALF).mapToDouble(bit -> (double) (1L << bit)).toArray();

    @Override
    public void outside(double[] line, double upper, double lower, long[] above, long[] below, int length) {
        DoubleVector zero = broadcast(SPECIES, 0.0);
        for (int half = 0; half < 2 * Tile.words(length); half++) {
            DoubleVector over = zero;
            DoubleVector under = zero;
            for (int bit = 0; bit < HALF; bit += LANES) {
                int i = half * HALF + bit;
                DoubleVector value = fromArray(SPECIES, line, i);
                DoubleVector weight = fromArray(SPECIES, WEIGHTS, bit);
                over = over.add(zero.blend(weight, value.compare(GT, broadcast(SPECIES, upper))));
                under = under.add(zero.blend(weight, value.compare(LT, broadcast(SPECIES, lower))));
            }
            setHalf(above, half, over.reduceLanes(ADD));
            setHalf(below, half, under.reduceLanes(ADD));
        }
    }

    @Override
    public void outside(double[] line, double[] upper, double[] lower, long[] above, long[] below, int length) {
        DoubleVector zero = broadcast(SPECIES, 0.0);
        for (int half = 0; half < 2 * Tile.words(length); half++) {
            DoubleVector over = zero;
            DoubleVector under = zero;
            for (int bit = 0; bit < HALF; bit += LANES) {
                int i = half * HALF + bit;
                DoubleVector value = fromArray(SPECIES, line, i);
                DoubleVector weight = fromArray(SPECIES, WEIGHTS, bit);
                over = over.add(zero.blend(weight, value.compare(GT, fromArray(SPECIES, upper, i))));
                under = under.add(zero.blend(weight, value.compare(LT, fromArray(SPECIES, lower, i))));
            }
            setHalf(above, half, over.reduceLanes(ADD));
            setHalf(below, half, under.reduceLanes(ADD));
        }
    }

    private static void setHalf(long[] words, int half, double bits) {
        words[half / 2] = half % 2 == 0 ? (long) bits : words[half / 2] | (long) bits << HALF;
    }
}
