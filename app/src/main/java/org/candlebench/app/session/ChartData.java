package org.candlebench.app.session;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a chart shows at one instant.
 *
 * @param studies by the study's id
 * @param signals the latest, newest first
 * @param firstSimulated the first bar that holds simulated ticks; beyond the last if none does
 */
public record ChartData(BarSeries bars, Map<Long, StudyData> studies, List<Signal> signals, int firstSimulated) {
    public ChartData shownIn(@Nullable ZoneId zone) {
        return new ChartData(bars.shownIn(zone), studies, signals, firstSimulated);
    }
}
