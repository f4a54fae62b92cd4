package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.VectorOperators.EQ;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;
import static org.candlebench.indicators.internal.simd.VectorKernels.all;
import static org.candlebench.indicators.internal.simd.VectorKernels.load;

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
        moneyFlows(candles, from, start, out, at, whole);
        double total = whole == 0 ? start : out[at + whole - 1];
        return Double.isFinite(total)
                ? super.moneyFlowTotal(candles, from + whole, total, out, at + whole, length - whole)
                : super.moneyFlowTotal(candles, from, start, out, at, length);
    }

    @Override
    public double runningTotal(double[] values, int from, double start, double[] out, int at, int length) {
        int whole = SPECIES.loopBound(length);
        totals(values, from, start, out, at, whole);
        double total = whole == 0 ? start : out[at + whole - 1];
        return Double.isFinite(total)
                ? super.runningTotal(values, from + whole, total, out, at + whole, length - whole)
                : super.runningTotal(values, from, start, out, at, length);
    }

    private static void moneyFlows(Candles candles, int from, double start, double[] out, int at, int length) {
        double[] highs = candles.high();
        double[] lows = candles.low();
        double[] closes = candles.close();
        double[] volumes = candles.volume();
        DoubleVector carried = all(start);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector high = load(highs, from + i);
            DoubleVector low = load(lows, from + i);
            DoubleVector close = load(closes, from + i);
            // Dividing by infinity makes a flat bar add 0, and still lets an invalid one spoil the total.
            DoubleVector range = high.sub(low).blend(all(Double.POSITIVE_INFINITY), high.compare(EQ, low));
            DoubleVector sums =
                    scan(close.sub(low).sub(high.sub(close)).div(range).mul(load(volumes, from + i)));
            sums.add(carried).intoArray(out, at + i);
            carried = carried.add(sums.rearrange(LAST));
        }
    }

    private static void totals(double[] values, int from, double start, double[] out, int at, int length) {
        DoubleVector carried = all(start);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector sums = scan(load(values, from + i));
            sums.add(carried).intoArray(out, at + i);
            carried = carried.add(sums.rearrange(LAST));
        }
    }

    /** Each lane plus all the lanes before it. */
    private static DoubleVector scan(DoubleVector values) {
        DoubleVector sums = values.add(values.rearrange(ONE_BACK).mul(load(STEP, LANES - 1)));
        if (LANES > 2) {
            sums = sums.add(sums.rearrange(TWO_BACK).mul(load(STEP, LANES - 2)));
        }
        if (LANES > 4) {
            sums = sums.add(sums.rearrange(FOUR_BACK).mul(load(STEP, LANES - 4)));
        }
        return sums;
    }
}
