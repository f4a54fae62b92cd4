package org.candlebench.indicators.internal.tiles;

import org.candlebench.indicators.candles.Candles;

/**
 * Running totals. They are so cheap that copying to a tile's buffers would show, so they work in place on whole columns.
 * The vector twins add in another order.
 */
public class TotalKernels {

    /** Carries a total of {@link #moneyFlow} on from bar {@code from}, and returns it. An invalid bar gives NaN and adds nothing. */
    public double moneyFlowTotal(Candles candles, int from, double start, double[] out, int at, int length) {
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
    public static double moneyFlow(double high, double low, double close, double volume) {
        if (!(Double.isFinite(high) && Double.isFinite(low) && Double.isFinite(close) && Double.isFinite(volume))) {
            return Double.NaN;
        }
        return high == low ? 0 : ((close - low) - (high - close)) / (high - low) * volume;
    }

    /** Carries a total on from {@code values[from]}, and returns it. A value that is not finite gives NaN and a new start. */
    public double runningTotal(double[] values, int from, double start, double[] out, int at, int length) {
        double total = start;
        for (int i = 0; i < length; i++) {
            boolean valid = Double.isFinite(values[from + i]);
            total = valid ? total + values[from + i] : 0;
            out[at + i] = valid ? total : Double.NaN;
        }
        return total;
    }
}
