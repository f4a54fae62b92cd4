package org.candlebench.app.session;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.candles.Field;
import org.jspecify.annotations.Nullable;

/**
 * All that a chart shows at one instant.
 *
 * @param studies by the study's id
 * @param signals the latest, newest first
 * @param heikinAshi the four prices, if they were asked for
 */
public record ChartData(
        BarSeries bars,
        Map<Long, StudyData> studies,
        List<Signal> signals,
        Map<Field, Track> heikinAshi,
        Source source) {
    /**
     * What the bars were merged from, so that another chart can show it too.
     *
     * @param upcoming when a feed's next bar opens
     * @param simulatedFrom the time of the first simulated bar, if there is one
     */
    public record Source(BarSeries raw, @Nullable Moment upcoming, long simulatedFrom) {}

    /** The first bar that holds simulated ticks; beyond the last if none does. */
    public int firstSimulated() {
        return source.simulatedFrom == Long.MAX_VALUE ? Integer.MAX_VALUE : bars.barAt(source.simulatedFrom);
    }

    /** A field as it is drawn. */
    public Track drawn(Field field) {
        return heikinAshi.getOrDefault(field, bars.track(field));
    }

    public ChartData shownIn(@Nullable ZoneId zone) {
        return new ChartData(bars.shownIn(zone), studies, signals, heikinAshi, source);
    }
}
