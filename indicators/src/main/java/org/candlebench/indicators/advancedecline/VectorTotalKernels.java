package org.candlebench.indicators.advancedecline;

import static org.candlebench.indicators.internal.simd.VectorKernels.SPECIES;

import org.candlebench.indicators.internal.simd.VectorSums;

/** It adds in another order, and does not look for invalid bars: one spoils the total, and the plain twin then does that tile again. */
final class VectorTotalKernels extends TotalKernels {
    @Override
    double runningTotal(double[] values, int from, double start, double[] out, int at, int length) {
        int whole = SPECIES.loopBound(length);
        double total = VectorSums.running(values, from, start, out, at, whole);
        return Double.isFinite(total)
                ? super.runningTotal(values, from + whole, total, out, at + whole, length - whole)
                : super.runningTotal(values, from, start, out, at, length);
    }
}
