package org.candlebench.indicators.ad;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.internal.simd.VectorSums;

/** It adds in another order, and does not look for invalid bars: one spoils the total, and the plain twin then does that tile again. */
final class VectorFlowKernels extends FlowKernels {
    @Override
    double moneyFlowTotal(Candles candles, int from, double start, double[] out, int at, int length) {
        int whole = SPECIES.loopBound(length);
        moneyFlows(candles, from, out, at, whole);
        double total = VectorSums.running(out, at, start, out, at, whole);
        return Double.isFinite(total)
                ? super.moneyFlowTotal(candles, from + whole, total, out, at + whole, length - whole)
                : super.moneyFlowTotal(candles, from, start, out, at, length);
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
}
