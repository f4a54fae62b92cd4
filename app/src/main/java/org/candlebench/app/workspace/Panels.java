package org.candlebench.app.workspace;

/**
 * The sizes of the panels around the chart, in pixels.
 *
 * @param studies the width of the left panel
 * @param watchlist the same in a tab with a watchlist
 * @param dockOpen whether the dock shows more than its tabs
 */
public record Panels(
        boolean studiesShown, double studies, double watchlist, double sweep, double dock, boolean dockOpen) {
    public static final Panels USUAL = new Panels(true, 262, 400, 450, 230, false);
}
