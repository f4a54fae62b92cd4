package org.candlebench.indicators.gapo;

import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Span;

/** The inner loop of GAPO. */
class RangeKernels {

    static RangeKernels of(Kernels kernels) {
        return kernels.isWide() ? new VectorRangeKernels() : new RangeKernels();
    }

    /** The logarithm of the range to the base {@code bars}; NaN unless that many valid bars end here and the range is above 0. */
    void logRange(Span span, double[] runs, int bars, double[] out, int length) {
        double logBars = Math.log(bars);
        for (int i = 0; i < length; i++) {
            double range = span.highs[i] - span.lows[i];
            out[i] = runs[i] >= bars && range > 0 ? Math.log(range) / logBars : Double.NaN;
        }
    }
}
