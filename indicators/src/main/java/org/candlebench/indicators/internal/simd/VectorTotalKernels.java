package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.internal.tiles.TotalKernels;

/**
 * Totals each vector inside its register, so that only one addition per vector waits for the one before. The loops do not
 * look for invalid bars: one spoils the total, and then the plain twin does that tile again.
 */
final class VectorTotalKernels extends TotalKernels {
    private static final VectorShuffle<Double> ONE_BACK = VectorShuffle.fromOp(SPECIES, lane -> Math.max(0, lane - 1));
    private static final VectorShuffle<Double> TWO_BACK = VectorShuffle.fromOp(SPECIES, lane -> Math.max(0, lane - 2));
    private static final VectorShuffle<Double> FOUR_BACK = VectorShuffle.fromOp(SPECIES, lane -> Math.max(0, lane - 4));
    private static final VectorShuffle<Double> LAST = VectorShuffle.fromOp(SPECIES, lane -> LANES - 1);
    /** Read at {@code LANES - n}, this is 0 in the first n lanes and 1 in the rest. */
    private static final double[] STEP =
            IntStream.range(0, 2 * LANES).mapToDouble(i -> i < LANES ? 0 : 1).toArray();

    @Override
    public double moneyFlowTotal(Candles candles, int from, double start, double[] out, int at, int length) {
        int whole = SPECIES.loopBound(length);
        moneyFlows(candles, from, out, at, whole);
        double total = totals(out, at, start, out, at, whole);
        return Double.isFinite(total)
                ? super.moneyFlowTotal(candles, from + whole, total, out, at + whole, length - whole)
                : super.moneyFlowTotal(candles, from, start, out, at, length);
    }

    @Override
    public double runningTotal(double[] values, int from, double start, double[] out, int at, int length) {
        int whole = SPECIES.loopBound(length);
        double total = totals(values, from, start, out, at, whole);
        return Double.isFinite(total)
                ? super.runningTotal(values, from + whole, total, out, at + whole, length - whole)
                : super.runningTotal(values, from, start, out, at, length);
    }

    private static void moneyFlows(Candles candles, int from, double[] out, int at, int length) {
        double[] highs = candles.high();
        double[] lows = candles.low();
        double[] closes = candles.close();
        double[] volumes = candles.volume();
        for (int i = 0; i < length; i += LANES) {
            DoubleVector high = fromArray(SPECIES, highs, from + i);
            DoubleVector low = fromArray(SPECIES, lows, from + i);
            DoubleVector close = fromArray(SPECIES, closes, from + i);
            // Dividing by infinity makes a flat bar add 0, and still lets an invalid one spoil the total.
            DoubleVector range =
                    high.sub(low).blend(broadcast(SPECIES, Double.POSITIVE_INFINITY), high.compare(EQ, low));
            close.sub(low)
                    .sub(high.sub(close))
                    .div(range)
                    .mul(fromArray(SPECIES, volumes, from + i))
                    .intoArray(out, at + i);
        }
    }

    private static double totals(double[] values, int from, double start, double[] out, int at, int length) {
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
