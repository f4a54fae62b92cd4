package org.candlebench.app.workspace;

import java.time.ZoneId;
import java.util.Map;
import org.candlebench.indicators.candles.Timeframe;
import org.jspecify.annotations.Nullable;

/**
 * How a chart is being looked at.
 *
 * @param timeframe null for the file's own
 * @param zone that in which times are shown; null for the file's own
 * @param type null for what suits the file
 * @param paneWeights the relative heights of the panes that were resized
 * @param paneRanges the value ranges of the panes that do not fit themselves
 */
public record ViewState(
        @Nullable Timeframe timeframe,
        @Nullable ZoneId zone,
        @Nullable ChartType type,
        boolean logScale,
        boolean percentScale,
        Place place,
        Map<Long, Double> paneWeights,
        Map<Long, ValueRange> paneRanges) {
    public static final ViewState DEFAULT = on(null);

    /**
     * The part of the time axis that is in view.
     *
     * @param rightTime the time of the bar nearest the right edge; null to follow the latest bar
     * @param margin how many slots lie between that bar and the edge
     * @param span how many slots are in view; 0 for the default
     * @param width that of the chart, in pixels; 0 if it is not known
     */
    public record Place(@Nullable Long rightTime, double margin, double span, double width) {}

    /** The values at a pane's foot and top. */
    public record ValueRange(double low, double high) {}

    public static ViewState on(@Nullable Timeframe timeframe) {
        return new ViewState(timeframe, null, null, false, false, new Place(null, 0, 0, 0), Map.of(), Map.of());
    }
}
