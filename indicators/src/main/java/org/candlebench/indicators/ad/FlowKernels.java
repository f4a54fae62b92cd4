package org.candlebench.indicators.ad;

import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.internal.tiles.Kernels;

/** The inner loop of A/D. It is so cheap that copying to a tile would show, so it works in place on whole columns. */
class FlowKernels {

    static FlowKernels of(Kernels kernels) {
        return kernels.isWide() ? new VectorFlowKernels() : new FlowKernels();
    }

    /** Carries a total of {@link #moneyFlow} on from bar {@code from}, and returns it. An invalid bar gives NaN and adds nothing. */
    double moneyFlowTotal(Candles candles, int from, double start, double[] out, int at, int length) {
        double[] high = candles.high();
        double[] low = candles.low();
        double[] close = candles.close();
        double[] volume = candles.volume();
        double total = start;
        for (int i = 0; i < length; i++) {
            double flow = moneyFlow(high[from + i], low[from + i], close[from + i], volume[from + i]);
            if (Double.isNaN(flow)) {
                out[at + i] = Double.NaN;
            } else {
                total += flow;
                out[at + i] = total;
            }
        }
        return total;
    }

    /** The volume, signed by where the bar closed within its range; NaN for an invalid bar. */
    static double moneyFlow(double high, double low, double close, double volume) {
        if (!(Double.isFinite(high) && Double.isFinite(low) && Double.isFinite(close) && Double.isFinite(volume))) {
            return Double.NaN;
        }
        return high == low ? 0 : ((close - low) - (high - close)) / (high - low) * volume;
    }
}
