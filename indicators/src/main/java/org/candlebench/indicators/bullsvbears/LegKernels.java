package org.candlebench.indicators.bullsvbears;

import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Window;

/** The inner loops of Bulls v Bears. */
class LegKernels {

    static LegKernels of(Kernels kernels) {
        return kernels.lanes() > 1 ? new VectorLegKernels() : new LegKernels();
    }

    /** How far each bar reaches above and below a centre, and the first less the second; NaN unless all three inputs are finite. */
    void legs(double[] high, double[] low, double[] centre, double[] up, double[] down, double[] net, int length) {
        for (int i = 0; i < length; i++) {
            boolean valid = Double.isFinite(high[i]) && Double.isFinite(low[i]) && Double.isFinite(centre[i]);
            up[i] = valid ? high[i] - centre[i] : Double.NaN;
            down[i] = valid ? centre[i] - low[i] : Double.NaN;
            net[i] = up[i] - down[i];
        }
    }

    /** Each value {@link #scaled} within its window, less another series. The hottest loop reads its window in place. */
    void scaledLess(double[] values, Window window, double[] less, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = scaled(values[i], window.lowest(i), window.highest(i)) - less[i];
        }
    }

    /** A value's place between two extremes, from -50 to 50. NaN when they are equal, as that is 0 / 0. */
    static double scaled(double value, double lowest, double highest) {
        return ((value - lowest) / (highest - lowest) - 0.5) * 100;
    }

    /** Two levels, each a share of the way from a window's lowest value to its highest. */
    void bands(Window window, double upperShare, double lowerShare, double[] upper, double[] lower, int length) {
        for (int i = 0; i < length; i++) {
            double range = window.highest(i) - window.lowest(i);
            upper[i] = window.lowest(i) + range * upperShare;
            lower[i] = window.lowest(i) + range * lowerShare;
        }
    }

    /** 1 where {@code greater > lesser}, else 0; NaN where {@code values} is. */
    void flag(double[] values, double[] greater, double[] lesser, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Double.isNaN(values[i]) ? Double.NaN : greater[i] > lesser[i] ? 1 : 0;
        }
    }

    /** 1 where a value has just reached the side of zero that {@code sign} gives, else 0; NaN where the value is. */
    void crossing(double[] values, double[] previous, double sign, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Double.isNaN(values[i]) ? Double.NaN : values[i] * sign > 0 && previous[i] * sign <= 0 ? 1 : 0;
        }
    }
}
