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

    /** One series less another, each first scaled to -50..50 within its window. */
    public void balance(
            double[] first, Window firstWindow, double[] second, Window secondWindow, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = scaled(first[i], firstWindow.lowest(i), firstWindow.highest(i))
                    - scaled(second[i], secondWindow.lowest(i), secondWindow.highest(i));
        }
    }

    /** A value's place between two extremes, from -50 to 50. NaN when they are equal, as that is 0 / 0. */
    public static double scaled(double value, double lowest, double highest) {
        return ((value - lowest) / (highest - lowest) - 0.5) * 100;
    }

    /** Two levels, each a share of the way from a window's lowest value to its highest. */
    public void bands(Window window, double upperShare, double lowerShare, double[] upper, double[] lower, int length) {
        for (int i = 0; i < length; i++) {
            double lowest = window.lowest(i);
            double range = window.highest(i) - lowest;
            upper[i] = lowest + range * upperShare;
            lower[i] = lowest + range * lowerShare;
        }
    }

    /** The logarithm of a window's range to the base {@code bars}; NaN unless that many valid bars end here and the range is above 0. */
    public void logRange(Window window, double[] runs, int bars, double[] out, int length) {
        double logBars = Math.log(bars);
        for (int i = 0; i < length; i++) {
            double range = window.highest(i) - window.lowest(i);
            out[i] = runs[i] >= bars && range > 0 ? Math.log(range) / logBars : Double.NaN;
        }
    }

    /** Each value's {@link #size} in its window, times its sign; NaN unless {@code needed} valid bars end here. */
    public void signedSize(
            double[] values, double[] signs, Window window, double[] runs, double needed, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = runs[i] >= needed ? signs[i] * size(values[i], window.lowest(i), window.highest(i)) : Double.NaN;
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
