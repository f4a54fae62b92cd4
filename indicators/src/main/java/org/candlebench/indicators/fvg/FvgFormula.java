package org.candlebench.indicators.fvg;

import static org.candlebench.indicators.fvg.FvgPositioningAverage.ATR_MULTIPLIER;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.BEAR_AVERAGE;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.BEAR_MID;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.BULL_AVERAGE;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.BULL_MID;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.LOOKBACK;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.LOOKBACK_TYPE;

import java.util.List;
import java.util.stream.Stream;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.Zone;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Tiled;

final class FvgFormula implements Formula, Tiled {
    private final LeastGap leastGap;
    private final KeptGaps bulls;
    private final KeptGaps bears;
    private long index;
    private double lastClose;
    private double lastHigh;
    private double lastLow;
    private double olderHigh;
    private double olderLow;

    FvgFormula(FvgPositioningAverage settings) {
        boolean countsBars = settings.get(LOOKBACK_TYPE) == FvgPositioningAverage.LookbackType.BAR_COUNT;
        leastGap = new LeastGap(settings.get(ATR_MULTIPLIER));
        bulls = new KeptGaps(settings.get(LOOKBACK), countsBars);
        bears = new KeptGaps(settings.get(LOOKBACK), countsBars);
    }

    @Override
    public void step(Reading bar, boolean commit) {
        double least = leastGap.next(bar.open(), bar.high(), bar.low(), bar.close(), commit);
        if (!Double.isNaN(least)) {
            double bull = bulls.next(
                    index, GapKernels.gapLevel(bar.low(), olderHigh, lastClose, least, 1), bar.low(), commit);
            double bear = bears.next(
                    index, GapKernels.gapLevel(bar.high(), olderLow, lastClose, least, -1), bar.high(), commit);
            double mid = (bar.open() + bar.close()) / 2;
            bar.set(BULL_AVERAGE, bull);
            bar.set(BEAR_AVERAGE, bear);
            bar.set(BULL_MID, Math.max(mid, bull));
            bar.set(BEAR_MID, Math.min(mid, bear));
        } else if (commit) {
            bulls.clear();
            bears.clear();
        }
        if (commit) {
            index++;
            olderHigh = lastHigh;
            olderLow = lastLow;
            lastHigh = bar.high();
            lastLow = bar.low();
            lastClose = bar.close();
        }
    }

    @Override
    public List<Zone> zones() {
        return Stream.concat(bulls.zones(true), bears.zones(false)).toList();
    }

    @Override
    public List<Parameter<?>> shared() {
        return List.of(LOOKBACK_TYPE, ATR_MULTIPLIER);
    }

    @Override
    public Pass pass(List<Indicator<?>> cells, int bars, Kernels kernels) {
        return new FvgPass(cells, bars, kernels);
    }
}
