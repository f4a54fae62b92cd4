package org.candlebench.indicators.advancedecline;

import org.candlebench.indicators.internal.tiles.Kernels;

/** The inner loop of the Advance/Decline Line, in place on whole columns. */
class TotalKernels {

    static TotalKernels of(Kernels kernels) {
        return kernels.isWide() ? new VectorTotalKernels() : new TotalKernels();
    }

    /** Carries a total on from {@code values[from]}, and returns it. A value that is not finite gives NaN and a new start. */
    double runningTotal(double[] values, int from, double start, double[] out, int at, int length) {
        double total = start;
        for (int i = 0; i < length; i++) {
            boolean valid = Double.isFinite(values[from + i]);
            total = valid ? total + values[from + i] : 0;
            out[at + i] = valid ? total : Double.NaN;
        }
        return total;
    }
}
