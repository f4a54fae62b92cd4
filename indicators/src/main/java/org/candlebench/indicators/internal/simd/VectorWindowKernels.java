package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LOG;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.candlebench.indicators.internal.tiles.BarKernels;
import org.candlebench.indicators.internal.tiles.History;
import org.candlebench.indicators.internal.tiles.Span;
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
    public void scaledLess(double[] values, Window window, double[] less, double[] out, int length) {
        double[] lows = window.lows();
        double[] highs = window.highs();
        int now = window.at();
        int then = now - window.back();
        for (int i = 0; i < length; i += LANES) {
            DoubleVector low = fromArray(SPECIES, lows, now + i);
            DoubleVector earlierLow = fromArray(SPECIES, lows, then + i);
            DoubleVector high = fromArray(SPECIES, highs, now + i);
            DoubleVector earlierHigh = fromArray(SPECIES, highs, then + i);
            DoubleVector lowest = low.blend(earlierLow, earlierLow.compare(LT, low));
            DoubleVector range =
                    high.blend(earlierHigh, earlierHigh.compare(GT, high)).sub(lowest);
            fromArray(SPECIES, values, i)
                    .sub(lowest)
                    .div(range)
                    .sub(broadcast(SPECIES, 0.5))
                    .mul(broadcast(SPECIES, 100.0))
                    .sub(fromArray(SPECIES, less, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void bands(Span span, double upperShare, double lowerShare, double[] upper, double[] lower, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector lowest = fromArray(SPECIES, span.lows, i);
            DoubleVector range = fromArray(SPECIES, span.highs, i).sub(lowest);
            lowest.add(range.mul(broadcast(SPECIES, upperShare))).intoArray(upper, i);
            lowest.add(range.mul(broadcast(SPECIES, lowerShare))).intoArray(lower, i);
        }
    }

    @Override
    public void logRange(Span span, double[] runs, int bars, double[] out, int length) {
        DoubleVector none = broadcast(SPECIES, Double.NaN);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector range = fromArray(SPECIES, span.highs, i).sub(fromArray(SPECIES, span.lows, i));
            range.blend(none, range.compare(LE, broadcast(SPECIES, 0.0)))
                    .blend(none, fromArray(SPECIES, runs, i).compare(LT, broadcast(SPECIES, (double) bars)))
                    .intoArray(out, i);
        }
        logarithms(out, 1 / Math.log(bars), length);
    }

    /** A loop of its own, because the logarithm is a call that spills every register. */
    private static void logarithms(double[] values, double factor, int length) {
        for (int i = 0; i < length; i += LANES) {
            fromArray(SPECIES, values, i)
                    .lanewise(LOG)
                    .mul(broadcast(SPECIES, factor))
                    .intoArray(values, i);
        }
    }

    @Override
    public void signedSize(
            double[] values, double[] signs, Span span, double[] runs, double needed, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector lowest = fromArray(SPECIES, span.lows, i);
            DoubleVector range = fromArray(SPECIES, span.highs, i).sub(lowest);
            DoubleVector size = broadcast(SPECIES, 0.0)
                    .blend(
                            fromArray(SPECIES, values, i).sub(lowest).div(range).mul(broadcast(SPECIES, 100.0)),
                            range.compare(GT, broadcast(SPECIES, BarKernels.EPSILON)));
            fromArray(SPECIES, signs, i)
                    .mul(size)
                    .blend(
                            broadcast(SPECIES, Double.NaN),
                            fromArray(SPECIES, runs, i).compare(LT, broadcast(SPECIES, needed)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void meanSince(History totals, int at, int back, double[] out, int length) {
        double[] highs = totals.column(0);
        double[] lows = totals.column(1);
        double[] counts = totals.column(2);
        double[] ages = totals.column(3);
        DoubleVector zero = broadcast(SPECIES, 0.0);
        DoubleVector reach = broadcast(SPECIES, (double) back);
        for (int i = 0; i < length; i += LANES) {
            int now = at + i;
            VectorMask<Double> old = fromArray(SPECIES, ages, now).compare(GT, reach);
            DoubleVector high = fromArray(SPECIES, highs, now);
            DoubleVector earlier = zero.blend(fromArray(SPECIES, highs, now - back), old);
            DoubleVector rough = high.sub(earlier);
            DoubleVector taken = high.sub(rough);
            DoubleVector error = high.sub(rough.add(taken)).add(taken.sub(earlier));
            DoubleVector low = fromArray(SPECIES, lows, now).sub(zero.blend(fromArray(SPECIES, lows, now - back), old));
            DoubleVector count =
                    fromArray(SPECIES, counts, now).sub(zero.blend(fromArray(SPECIES, counts, now - back), old));
            rough.add(error.add(low)).div(count).intoArray(out, i);
        }
    }
}
