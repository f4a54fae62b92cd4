package org.candlebench.app.ui.sweep;

import java.util.stream.Stream;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.sweep.Sweep;

/**
 * The warm-up that a plan is swept with.
 *
 * @param longest the grid's longest look-back if the warm-up is automatic, which can be more than there are bars to spare
 */
record WarmUp(int bars, int longest) {
    static final WarmUp NONE = new WarmUp(0, 0);

    /** A zoom keeps the warm-up of the wider map, so that a cell keeps its figures. */
    static WarmUp of(SweepPlan plan, SweepSettings settings, Candles candles) {
        if (!settings.terms().autoWarmUp()) {
            return new WarmUp(settings.rule().warmUp(), 0);
        }
        int longest = Stream.concat(
                        Stream.of(plan),
                        settings.ranges().coarser().stream().limit(1).map(axes -> SweepPlan.of(plan.study(), axes)))
                .mapToInt(each -> Sweep.longestLookBack(
                        each.grid().orElse(plan.study().indicator().grid()), candles))
                .max()
                .orElseThrow();
        return new WarmUp(Math.min(longest, settings.rule().tuningBars(candles.size()) / 2), longest);
    }
}
