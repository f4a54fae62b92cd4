package org.candlebench.app.ui.chart.pane;

/** Where the pointer is, within the plot of the pane with that id. */
public record Pointer(long pane, double x, double y) {
    /** For a pointer that is in a linked chart. */
    public static final long NO_PANE = Long.MIN_VALUE;
}
