package org.candlebench.indicators.sweep;

import java.util.Arrays;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.internal.engine.Backends;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.engine.Market;
import org.candlebench.indicators.internal.engine.Totals;
import org.jspecify.annotations.Nullable;

/** Scores every cell of a grid. It keeps a few numbers per cell, and never combinations times bars. */
public final class Sweep {
    /** A variance this small beside the mean square is what rounding leaves of a variance of 0. */
    private static final double ROUNDING = 1e-12;

    private final Grid<?> grid;
    private final Candles candles;
    private final TradingRule rule;
    private final int tuningBars;
    private final double[] values;
    private volatile Engine engine = Engine.AUTO;
    private volatile @Nullable String note;

    private Sweep(Grid<?> grid, Candles candles, TradingRule rule) {
        this.grid = grid;
        this.candles = candles;
        this.rule = rule;
        tuningBars = rule.tuningBars(candles.size());
        values = new double[grid.size() * Scores.PER_CELL];
        Arrays.fill(values, Double.NaN);
    }

    /** Prepares a sweep of an indicator that has a {@link Direction}. */
    public static Sweep of(Grid<?> grid, Candles candles, TradingRule rule) {
        directionOf(grid.base());
        return new Sweep(grid, candles, rule);
    }

    /** Runs on the fastest engine and all cores. */
    public Scores run() {
        return run(Execution.on(Engine.AUTO));
    }

    /** Runs until it is done or cancelled. */
    public Scores run(Execution execution) {
        Job job = new Job(grid, candles, execution, (failure, cell) -> {});
        Market market = Market.of(candles, rule);
        note = Backends.score(job, market, this::store, started -> engine = started)
                .orElse(null);
        return snapshot(!job.wasStopped());
    }

    /** The cells that have finished so far. Any thread may ask while the sweep runs. */
    public Scores soFar() {
        return snapshot(false);
    }

    static Direction directionOf(Indicator<?> indicator) {
        return indicator
                .direction()
                .orElseThrow(() -> new IndicatorException(
                        IndicatorException.Kind.NO_DIRECTION,
                        indicator.description().title()
                                + " gives no direction to trade in, so it has a timeline and no score."));
    }

    static double sharpe(Totals totals, int bars, double barsPerYear) {
        double mean = totals.gain / bars;
        double spread = totals.squaredGain - totals.gain * mean;
        return spread > ROUNDING * totals.squaredGain
                ? mean / Math.sqrt(spread / (bars - 1)) * Math.sqrt(barsPerYear)
                : Double.NaN;
    }

    private synchronized Scores snapshot(boolean complete) {
        return new Scores(grid, candles, rule, engine, note, values.clone(), complete);
    }

    private synchronized void store(int cell, Totals tuning, Totals holdOut) {
        store(cell, Part.TUNING, tuning, tuningBars);
        store(cell, Part.HOLD_OUT, holdOut, candles.size() - tuningBars);
    }

    private void store(int cell, Part part, Totals totals, int bars) {
        if (bars > 0) {
            values[Scores.index(cell, part, Score.RETURN)] = totals.gain;
            values[Scores.index(cell, part, Score.SHARPE)] = sharpe(totals, bars, candles.barsPerYear());
            values[Scores.index(cell, part, Score.TRADES)] = totals.trades;
            values[Scores.index(cell, part, Score.EXPOSURE)] = totals.barsHeld / (double) bars;
        }
    }
}
