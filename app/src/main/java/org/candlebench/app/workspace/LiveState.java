package org.candlebench.app.workspace;

import java.util.List;
import org.candlebench.app.market.Moment;

/**
 * What a tab keeps of its feed.
 *
 * @param log the alerts that have fired, newest first
 */
public record LiveState(boolean following, List<Alert> alerts, List<Entry> log) {
    public static final LiveState DEFAULT = new LiveState(false, List.of(), List.of());

    /** A line of the log. */
    public record Entry(Moment bar, String symbol, String text) {}
}
