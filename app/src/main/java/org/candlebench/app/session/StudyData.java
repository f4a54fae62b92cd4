package org.candlebench.app.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Zone;

/**
 * A study's values.
 *
 * @param problem why it has none, if so
 * @param place where its script stopped, if it did
 */
public record StudyData(
        Indicator<?> indicator,
        Map<Output, Track> tracks,
        List<Zone> zones,
        Optional<String> problem,
        Optional<IndicatorException.Place> place) {

    /** Empty for an output that the study does not show. */
    public Track track(Output output) {
        return tracks.getOrDefault(output, Track.EMPTY);
    }

    public static StudyData none(Indicator<?> indicator) {
        return new StudyData(indicator, Map.of(), List.of(), Optional.empty(), Optional.empty());
    }
}
