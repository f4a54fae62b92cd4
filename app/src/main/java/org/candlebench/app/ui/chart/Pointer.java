package org.candlebench.app.ui.chart;

/** Where the pointer is, within the plot of the pane with that id. */
record Pointer(long pane, double x, double y) {}
