package org.candlebench.indicators.internal.tiles;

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

    public boolean allFinite(double[] first, double[] second, int length) {
        return allFinite(first, second, 0, length);
    }

    protected static boolean allFinite(double[] first, double[] second, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Double.isFinite(first[i]) || !Double.isFinite(second[i])) {
                return false;
            }
        }
        return true;
    }
}
