package org.candlebench.indicators.internal.simd;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LOG;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.candlebench.indicators.internal.simd.VectorKernels.LANES;
import static org.candlebench.indicators.internal.simd.VectorKernels.all;
import static org.candlebench.indicators.internal.simd.VectorKernels.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.candlebench.indicators.internal.tiles.BarKernels;
import org.candlebench.indicators.internal.tiles.History;
import org.candlebench.indicators.internal.tiles.Window;
import org.candlebench.indicators.internal.tiles.WindowKernels;

/**
 * Windows hold no NaN, so their extremes are taken by compare and blend: {@code min} and {@code max} cost several more
 * instructions to honour NaN and -0.0.
 */
final class VectorWindowKernels extends WindowKernels {

    @Override
    public void finiteOr(double[] values, double filler, double[] out, int at, int length) {
        DoubleVector fill = all(filler);
        DoubleVector infinity = all(Double.POSITIVE_INFINITY);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector value = load(values, i);
            fill.blend(value, value.abs().compare(LT, infinity)).intoArray(out, at + i);
        }
    }

    @Override
    public void extremes(Window window, double[] lows, double[] highs, int at, int length) {
        for (int i = 0; i < length; i += LANES) {
            lowest(window, i).intoArray(lows, at + i);
            highest(window, i).intoArray(highs, at + i);
        }
    }

    @Override
    public void balance(
            double[] first, Window firstWindow, double[] second, Window secondWindow, double[] out, int length) {
        // Two loops, because one with both legs is more than the JIT will inline, and then every vector is boxed.
        scale(second, secondWindow, out, length);
        scaleAndSubtract(first, firstWindow, out, length);
    }

    private static void scale(double[] values, Window window, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector lowest = lowest(window, i);
            load(values, i)
                    .sub(lowest)
                    .div(highest(window, i).sub(lowest))
                    .sub(all(0.5))
                    .mul(all(100))
                    .intoArray(out, i);
        }
    }

    private static void scaleAndSubtract(double[] values, Window window, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector lowest = lowest(window, i);
            load(values, i)
                    .sub(lowest)
                    .div(highest(window, i).sub(lowest))
                    .sub(all(0.5))
                    .mul(all(100))
                    .sub(load(out, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void bands(Window window, double upperShare, double lowerShare, double[] upper, double[] lower, int length) {
        DoubleVector upperShares = all(upperShare);
        DoubleVector lowerShares = all(lowerShare);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector lowest = lowest(window, i);
            DoubleVector range = highest(window, i).sub(lowest);
            lowest.add(range.mul(upperShares)).intoArray(upper, i);
            lowest.add(range.mul(lowerShares)).intoArray(lower, i);
        }
    }

    @Override
    public void logRange(Window window, double[] runs, int bars, double[] out, int length) {
        ranges(window, runs, bars, out, length);
        logarithms(out, 1 / Math.log(bars), length);
    }

    private static void ranges(Window window, double[] runs, int bars, double[] out, int length) {
        DoubleVector needed = all(bars);
        DoubleVector none = all(Double.NaN);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector range = highest(window, i).sub(lowest(window, i));
            range.blend(none, range.compare(LE, all(0)))
                    .blend(none, load(runs, i).compare(LT, needed))
                    .intoArray(out, i);
        }
    }

    /** A loop of its own, because the logarithm is a call that spills every register. */
    private static void logarithms(double[] values, double factor, int length) {
        for (int i = 0; i < length; i += LANES) {
            load(values, i).lanewise(LOG).mul(all(factor)).intoArray(values, i);
        }
    }

    @Override
    public void signedSize(
            double[] values, double[] signs, Window window, double[] runs, double needed, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            DoubleVector lowest = lowest(window, i);
            DoubleVector range = highest(window, i).sub(lowest);
            DoubleVector size = load(values, i).sub(lowest).div(range).mul(all(100));
            all(0).blend(size, range.compare(GT, all(BarKernels.EPSILON))).intoArray(out, i);
        }
        signAndMask(signs, runs, needed, out, length);
    }

    private static void signAndMask(double[] signs, double[] runs, double needed, double[] out, int length) {
        for (int i = 0; i < length; i += LANES) {
            load(signs, i)
                    .mul(load(out, i))
                    .blend(all(Double.NaN), load(runs, i).compare(LT, all(needed)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void meanSince(History totals, int at, int back, double[] out, int length) {
        double[] highs = totals.column(0);
        double[] lows = totals.column(1);
        double[] counts = totals.column(2);
        double[] ages = totals.column(3);
        DoubleVector zero = all(0);
        DoubleVector reach = all(back);
        for (int i = 0; i < length; i += LANES) {
            int now = at + i;
            VectorMask<Double> old = load(ages, now).compare(GT, reach);
            DoubleVector high = load(highs, now);
            DoubleVector earlier = zero.blend(load(highs, now - back), old);
            DoubleVector rough = high.sub(earlier);
            DoubleVector taken = high.sub(rough);
            DoubleVector error = high.sub(rough.add(taken)).add(taken.sub(earlier));
            DoubleVector low = load(lows, now).sub(zero.blend(load(lows, now - back), old));
            DoubleVector count = load(counts, now).sub(zero.blend(load(counts, now - back), old));
            rough.add(error.add(low)).div(count).intoArray(out, i);
        }
    }

    private static DoubleVector lowest(Window window, int i) {
        DoubleVector now = load(window.lows(), window.at() + i);
        DoubleVector earlier = load(window.lows(), window.at() - window.back() + i);
        return now.blend(earlier, earlier.compare(LT, now));
    }

    private static DoubleVector highest(Window window, int i) {
        DoubleVector now = load(window.highs(), window.at() + i);
        DoubleVector earlier = load(window.highs(), window.at() - window.back() + i);
        return now.blend(earlier, earlier.compare(GT, now));
    }
}
