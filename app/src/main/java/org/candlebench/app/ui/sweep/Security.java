package org.candlebench.app.ui.sweep;

import org.candlebench.app.ui.chart.model.ChartModel;

/** A chart that is open, as a row of a cumulative line's timeline map. */
public record Security(ChartModel chart, Runnable select) {}
