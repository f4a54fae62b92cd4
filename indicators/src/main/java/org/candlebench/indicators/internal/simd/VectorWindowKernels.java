package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.candlebench.indicators.internal.tiles.Window;
import org.candlebench.indicators.internal.tiles.WindowKernels;

/**
 * Windows hold no NaN, so their extremes are taken by compare and blend: {@code min} and {@code max} cost several more
 * instructions to honour NaN and -0.0.
 */
final class VectorWindowKernels extends WindowKernels {

    @Override
    public void finiteOr(double[] values, double filler, double[] out, int at, int length) {
        DoubleVector fill = broadcast(SPECIES, filler);
        DoubleVector infinity = broadcast(SPECIES, Double.POSITIVE_INFINITY);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector value = fromArray(SPECIES, values, i);
            fill.blend(value, value.abs().compare(LT, infinity)).intoArray(out, at + i);
        }
    }

    @Override
    public void extremes(Window window, double[] lows, double[] highs, int at, int length) {
        int now = window.at();
        int then = now - window.back();
        for (int i = 0; i < length; i += LANES) {
            DoubleVector low = fromArray(SPECIES, window.lows(), now + i);
            DoubleVector earlierLow = fromArray(SPECIES, window.lows(), then + i);
            DoubleVector high = fromArray(SPECIES, window.highs(), now + i);
            DoubleVector earlierHigh = fromArray(SPECIES, window.highs(), then + i);
            low.blend(earlierLow, earlierLow.compare(LT, low)).intoArray(lows, at + i);
            high.blend(earlierHigh, earlierHigh.compare(GT, high)).intoArray(highs, at + i);
        }
    }

    @Override
    public boolean allFinite(double[] first, double[] second, int length) {
        int whole = SPECIES.loopBound(length);
        DoubleVector spoilt = broadcast(SPECIES, 0.0);
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector a = fromArray(SPECIES, first, i);
            DoubleVector b = fromArray(SPECIES, second, i);
            spoilt = spoilt.add(a.sub(a).add(b.sub(b)));
        }
        return spoilt.reduceLanes(ADD) == 0 && allFinite(first, second, whole, length);
    }
}
