package org.candlebench.app.workspace;

/**
 * A second chart in a tab.
 *
 * @param title that of the chart whose bars and studies it shows; empty for the tab's own
 */
public record Beside(String title, ViewState view) {}
