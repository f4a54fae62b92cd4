package org.candlebench.app.workspace;

/** How prices are drawn. */
public enum ChartType {
    CANDLES,
    BARS,
    LINE
}
