package org.candlebench.app.ui.chart;

/** One thing that a pane paints. */
@FunctionalInterface
interface Layer {
    void paint(Frame frame);
}
