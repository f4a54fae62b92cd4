package org.candlebench.indicators;

import java.util.List;
import java.util.Optional;
import org.candlebench.indicators.ad.AccumulationDistribution;
import org.candlebench.indicators.advancedecline.AdvanceDeclineLine;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.dailyfactor.DailyFactor;
import org.candlebench.indicators.fvg.FvgPositioningAverage;
import org.candlebench.indicators.gapo.GopalakrishnanRangeIndex;
import org.candlebench.indicators.stochasticdistance.StochasticDistance;

/** The indicators that come with the library, each at its defaults. */
public final class Catalogue {
    private static final List<Indicator<?>> ALL = List.of(
            FvgPositioningAverage.defaults(),
            BullsVBears.defaults(),
            StochasticDistance.defaults(),
            DailyFactor.defaults(),
            GopalakrishnanRangeIndex.defaults(),
            AccumulationDistribution.defaults(),
            AdvanceDeclineLine.defaults());

    private Catalogue() {}

    public static List<Indicator<?>> all() {
        return ALL;
    }

    /** Looks an indicator up by its name or an alias. */
    public static Optional<Indicator<?>> find(String name) {
        return ALL.stream()
                .filter(indicator -> indicator.description().name().equals(name)
                        || indicator.description().aliases().contains(name))
                .findFirst();
    }
}
