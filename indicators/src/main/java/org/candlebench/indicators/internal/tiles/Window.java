package org.candlebench.indicators.internal.tiles;

/**
 * A rolling window's extremes over a tile. On bar {@code i} the lowest value is the lesser of {@code lows[at + i]} and
 * {@code lows[at + i - back]}, and the highest likewise. An empty window has +infinity and -infinity.
 */
@SuppressWarnings("ArrayRecordComponent") // A view of buffers; never compared.
public record Window(double[] lows, double[] highs, int at, int back) {

    public double lowest(int i) {
        return Math.min(lows[at + i], lows[at + i - back]);
    }

    public double highest(int i) {
        return Math.max(highs[at + i], highs[at + i - back]);
    }
}
