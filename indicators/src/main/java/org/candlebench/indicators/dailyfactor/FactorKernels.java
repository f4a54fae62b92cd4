package org.candlebench.indicators.dailyfactor;

import org.candlebench.indicators.internal.tiles.Kernels;

/** The inner loop of Daily Factor. */
class FactorKernels {

    static FactorKernels of(Kernels kernels) {
        return kernels.lanes() > 1 ? new VectorFactorKernels() : new FactorKernels();
    }

    /** Each sign, doubled where its value is above the threshold. */
    void doubledAbove(double[] signs, double[] values, double threshold, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = values[i] > threshold ? 2 * signs[i] : signs[i];
        }
    }
}
