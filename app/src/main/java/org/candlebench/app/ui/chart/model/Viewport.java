package org.candlebench.app.ui.chart.model;

/**
 * The part of the time axis that is in view, in slots. Bar {@code i} has the slot from {@code i} to {@code i + 1}.
 *
 * @param right the place of the right edge
 * @param span the width
 */
public record Viewport(double right, double span) {

    public double left() {
        return right - span;
    }

    /** The first of so many bars that is at least partly in view. */
    public int first(int bars) {
        return (int) Math.max(0, Math.min(bars, Math.floor(left())));
    }

    /** The bar after the last one in view. */
    public int end(int bars) {
        return (int) Math.max(first(bars), Math.min(bars, Math.ceil(right)));
    }

    public boolean shows(int bar) {
        return bar + 1 > left() && bar < right;
    }
}
