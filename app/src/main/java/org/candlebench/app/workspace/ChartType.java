package org.candlebench.app.workspace;

/** How prices are drawn. */
public enum ChartType {
    CANDLES,
    HEIKIN_ASHI,
    BARS,
    LINE
}
