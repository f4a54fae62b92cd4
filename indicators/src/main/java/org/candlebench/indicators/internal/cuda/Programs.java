package org.candlebench.indicators.internal.cuda;

import java.util.List;
import java.util.Map;
import org.candlebench.indicators.ad.AccumulationDistribution;
import org.candlebench.indicators.advancedecline.AdvanceDeclineLine;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.dailyfactor.DailyFactor;
import org.candlebench.indicators.fvg.FvgPositioningAverage;
import org.candlebench.indicators.gapo.GopalakrishnanRangeIndex;
import org.candlebench.indicators.stochasticdistance.StochasticDistance;

/** Each indicator's program. The comments in its kernels' file give the meaning of its settings and buffers. */
final class Programs {
    static final Map<Class<?>, Program> BY_INDICATOR = Map.of(
            FvgPositioningAverage.class,
            new FvgProgram(),
            BullsVBears.class,
            new BullsVBearsProgram(),
            StochasticDistance.class,
            new StochasticDistanceProgram(),
            DailyFactor.class,
            new DailyFactorProgram(),
            GopalakrishnanRangeIndex.class,
            new RangeIndexProgram(),
            AccumulationDistribution.class,
            new CumulativeProgram(List.of()),
            AdvanceDeclineLine.class,
            new CumulativeProgram(List.of(AdvanceDeclineLine.SOURCE)));

    private Programs() {}
}
