package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;

/** Totals each vector inside its register, so that only one addition per vector waits for the one before. */
public final class VectorSums {
    private static final VectorShuffle<Double> ONE_BACK = VectorShuffle.fromOp(SPECIES, lane -> Math.max(0, lane - 1));
    private static final VectorShuffle<Double> TWO_BACK = VectorShuffle.fromOp(SPECIES, lane -> Math.max(0, lane - 2));
    private static final VectorShuffle<Double> FOUR_BACK = VectorShuffle.fromOp(SPECIES, lane -> Math.max(0, lane - 4));
    private static final VectorShuffle<Double> LAST = VectorShuffle.fromOp(SPECIES, lane -> LANES - 1);
    /** Read at {@code LANES - n}, this is 0 in the first n lanes and 1 in the rest. */
    private static final double[] STEP =
            IntStream.range(0, 2 * LANES).mapToDouble(i -> i < LANES ? 0 : 1).toArray();

    private VectorSums() {}

    /** Carries a total on over a whole number of vectors, and returns it. */
    public static double running(double[] values, int from, double start, double[] out, int at, int length) {
        DoubleVector carried = broadcast(SPECIES, start);
        DoubleVector afterOne = fromArray(SPECIES, STEP, LANES - 1);
        DoubleVector afterTwo = fromArray(SPECIES, STEP, LANES - 2);
        DoubleVector afterFour = fromArray(SPECIES, STEP, Math.max(0, LANES - 4));
        for (int i = 0; i < length; i += LANES) {
            DoubleVector sums = fromArray(SPECIES, values, from + i);
            sums = sums.add(sums.rearrange(ONE_BACK).mul(afterOne));
            if (LANES > 2) {
                sums = sums.add(sums.rearrange(TWO_BACK).mul(afterTwo));
            }
            if (LANES > 4) {
                sums = sums.add(sums.rearrange(FOUR_BACK).mul(afterFour));
            }
            sums.add(carried).intoArray(out, at + i);
            carried = carried.add(sums.rearrange(LAST));
        }
        return length == 0 ? start : out[at + length - 1];
    }
}
