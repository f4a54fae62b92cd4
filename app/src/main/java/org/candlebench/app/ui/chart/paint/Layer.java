package org.candlebench.app.ui.chart.paint;

/** One thing that a pane paints. */
@FunctionalInterface
public interface Layer {
    void paint(Frame frame);
}
