package org.candlebench.indicators.stochasticdistance;

import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Window;

/** The inner loops of Stochastic Distance. */
class DistanceKernels {
    /** Differences up to this count as none. */
    static final double EPSILON = 1e-12;

    static DistanceKernels of(Kernels kernels) {
        return kernels.lanes() > 1 ? new VectorDistanceKernels() : new DistanceKernels();
    }

    /** The size and the {@link #sign} of each change. */
    void changes(double[] now, double[] earlier, double[] sizes, double[] signs, int length) {
        for (int i = 0; i < length; i++) {
            sizes[i] = Math.abs(now[i] - earlier[i]);
            signs[i] = sign(now[i], earlier[i]);
        }
    }

    /** 1 for a rise of more than {@link #EPSILON}, -1 for such a fall, else 0. */
    static double sign(double now, double earlier) {
        return now > earlier + EPSILON ? 1 : now + EPSILON < earlier ? -1 : 0;
    }

    /** Each value's {@link #size} in its window, times its sign; NaN unless {@code needed} valid bars end here. */
    void signedSize(
            double[] values, double[] signs, Window window, double[] runs, double needed, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = runs[i] >= needed ? signs[i] * size(values[i], window.lowest(i), window.highest(i)) : Double.NaN;
        }
    }

    /** A value's place between two extremes, from 0 to 100; 0 when they all but meet. */
    static double size(double value, double lowest, double highest) {
        return highest - lowest > EPSILON ? (value - lowest) / (highest - lowest) * 100 : 0;
    }

    /** The {@link #lead} on each bar; NaN where the smoothed line is. */
    void leads(double[] raw, double[] smooth, double[] previous, double upper, double lower, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Double.isNaN(smooth[i]) ? Double.NaN : lead(raw[i], smooth[i], previous[i], upper, lower);
        }
    }

    /** 1 if a line is above its smoothed form or that has just risen through the lower level; -1 for the reverse; else 0. */
    static double lead(double raw, double smooth, double previous, double upper, double lower) {
        if (raw > smooth || (previous < lower && lower < smooth)) {
            return 1;
        }
        return raw < smooth || (previous > upper && upper > smooth) ? -1 : 0;
    }
}
