package org.candlebench.indicators.internal.tiles;

import org.candlebench.indicators.internal.rolling.ExactSum;

/** Loops that read rolling windows. */
public class WindowKernels {

    public void finiteOr(double[] values, double filler, double[] out, int at, int length) {
        for (int i = 0; i < length; i++) {
            out[at + i] = Double.isFinite(values[i]) ? values[i] : filler;
        }
    }

    /** Writes a window's extremes out. */
    public void extremes(Window window, double[] lows, double[] highs, int at, int length) {
        for (int i = 0; i < length; i++) {
            lows[at + i] = window.lowest(i);
            highs[at + i] = window.highest(i);
        }
    }

    /** Each value {@link #scaled} within its window, less another series. The hottest loop reads its window in place. */
    public void scaledLess(double[] values, Window window, double[] less, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = scaled(values[i], window.lowest(i), window.highest(i)) - less[i];
        }
    }

    /** A value's place between two extremes, from -50 to 50. NaN when they are equal, as that is 0 / 0. */
    public static double scaled(double value, double lowest, double highest) {
        return ((value - lowest) / (highest - lowest) - 0.5) * 100;
    }

    /** Two levels, each a share of the way from the lowest value to the highest. */
    public void bands(Span span, double upperShare, double lowerShare, double[] upper, double[] lower, int length) {
        for (int i = 0; i < length; i++) {
            double range = span.highs[i] - span.lows[i];
            upper[i] = span.lows[i] + range * upperShare;
            lower[i] = span.lows[i] + range * lowerShare;
        }
    }

    /** The logarithm of the range to the base {@code bars}; NaN unless that many valid bars end here and the range is above 0. */
    public void logRange(Span span, double[] runs, int bars, double[] out, int length) {
        double logBars = Math.log(bars);
        for (int i = 0; i < length; i++) {
            double range = span.highs[i] - span.lows[i];
            out[i] = runs[i] >= bars && range > 0 ? Math.log(range) / logBars : Double.NaN;
        }
    }

    /** Each value's {@link #size} in its span, times its sign; NaN unless {@code needed} valid bars end here. */
    public void signedSize(
            double[] values, double[] signs, Span span, double[] runs, double needed, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = runs[i] >= needed ? signs[i] * size(values[i], span.lows[i], span.highs[i]) : Double.NaN;
        }
    }

    /** A value's place between two extremes, from 0 to 100; 0 when they all but meet. */
    public static double size(double value, double lowest, double highest) {
        return highest - lowest > BarKernels.EPSILON ? (value - lowest) / (highest - lowest) * 100 : 0;
    }

    /**
     * The mean of what was added to a running total since {@code back} entries ago, or since it last started from zero if
     * that is later. The history's columns are the total's two parts, the count of addends, and the entries since the start.
     */
    public void meanSince(History totals, int at, int back, double[] out, int length) {
        double[] high = totals.column(0);
        double[] low = totals.column(1);
        double[] count = totals.column(2);
        double[] age = totals.column(3);
        for (int i = 0; i < length; i++) {
            int now = at + i;
            out[i] = age[now] > back
                    ? ExactSum.difference(high[now], low[now], high[now - back], low[now - back])
                            / (count[now] - count[now - back])
                    : ExactSum.difference(high[now], low[now], 0, 0) / count[now];
        }
    }
}
