package org.candlebench.indicators.stochasticdistance;

import static org.candlebench.indicators.stochasticdistance.StochasticDistance.LENGTH1;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.LENGTH2;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.LOOKBACK_LENGTH;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.OB_LEVEL;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.OSCILLATOR;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.OS_LEVEL;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.SIGNAL;

import java.util.List;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.internal.rolling.Ring;
import org.candlebench.indicators.internal.rolling.RollingExtreme;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Tiled;

final class StochasticDistanceFormula implements Formula, Tiled {
    private final int lag;
    private final long needed;
    private final double weight;
    private final double overbought;
    private final double oversold;
    private final Ring closes;
    // These need no clearing: an output waits for a full window, which then holds nothing from before the break.
    private final RollingExtreme lowest;
    private final RollingExtreme highest;
    private long run;
    private double last = Double.NaN;

    StochasticDistanceFormula(StochasticDistance settings) {
        lag = settings.get(LENGTH1);
        needed = settings.barsNeeded();
        weight = weight(settings.get(LENGTH2));
        overbought = settings.get(OB_LEVEL);
        oversold = settings.get(OS_LEVEL);
        closes = new Ring(lag);
        lowest = RollingExtreme.lowest(settings.get(LOOKBACK_LENGTH));
        highest = RollingExtreme.highest(settings.get(LOOKBACK_LENGTH));
    }

    static double weight(int length) {
        return 2 / (length + 1.0);
    }

    /** The oscillator after {@code last}, which is NaN before the first. */
    static double smoothed(double d, double last, double weight) {
        return Double.isNaN(last) ? d : weight * d + (1 - weight) * last;
    }

    @Override
    public void step(Reading bar, boolean commit) {
        double close = bar.close();
        long nextRun = Double.isFinite(close) ? run + 1 : 0;
        double earlier = closes.size() == lag ? closes.get(0) : Double.NaN;
        double distance = Math.abs(close - earlier);
        double size = DistanceKernels.size(distance, lowest.next(distance, commit), highest.next(distance, commit));
        double d = nextRun >= needed ? DistanceKernels.sign(close, earlier) * size : Double.NaN;
        double oscillator = smoothed(d, last, weight);
        if (!Double.isNaN(oscillator)) {
            bar.set(OSCILLATOR, oscillator);
            bar.set(SIGNAL, DistanceKernels.lead(d, oscillator, Double.isNaN(last) ? 0 : last, overbought, oversold));
        }
        if (commit) {
            if (closes.size() == lag) {
                closes.dropOldest();
            }
            closes.add(close);
            run = nextRun;
            last = oscillator;
        }
    }

    @Override
    public List<Parameter<?>> shared() {
        return List.of(LENGTH1);
    }

    @Override
    public Pass pass(List<Indicator<?>> cells, int bars, Kernels kernels) {
        return new StochasticDistancePass(cells, bars, kernels);
    }
}
