package org.candlebench.app.workspace;

import java.util.List;

/**
 * What is kept of a watchlist.
 *
 * @param symbol the one on the chart; empty for the first
 * @param compared those that are laid over it
 * @param sweepsAll whether the sweep panel runs on the whole list
 */
public record ListState(String symbol, List<String> compared, boolean sweepsAll) {
    public static final ListState DEFAULT = new ListState("", List.of(), false);
}
