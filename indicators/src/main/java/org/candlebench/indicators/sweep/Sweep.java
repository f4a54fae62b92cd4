package org.candlebench.indicators.sweep;

import java.util.Objects;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.internal.dispatch.Backends;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.TotalsTable;
import org.jspecify.annotations.Nullable;

/** Scores every cell of a grid. It keeps a few numbers per cell, and never combinations times bars. */
public final class Sweep {
    private final Grid<?> grid;
    private final Candles candles;
    private final TradingRule rule;
    private final boolean keepsAccount;
    private volatile @Nullable TotalsTable totals;
    private volatile Engine engine = Engine.AUTO;
    private volatile @Nullable String note;

    private Sweep(Grid<?> grid, Candles candles, TradingRule rule, boolean keepsAccount) {
        this.grid = grid;
        this.candles = candles;
        this.rule = rule;
        this.keepsAccount = keepsAccount;
    }

    /** Prepares a sweep of an indicator that has a {@link Direction}. */
    public static Sweep of(Grid<?> grid, Candles candles, TradingRule rule) {
        directionOf(grid.base());
        return new Sweep(grid, candles, rule, false);
    }

    /** A sweep that also computes the {@link AccountScore}s. That takes several times as long, and is done on the processor. */
    public Sweep withAccount() {
        return new Sweep(grid, candles, rule, true);
    }

    /** Runs on the fastest engine and all cores. */
    public Scores run() {
        return run(Execution.on(Engine.AUTO));
    }

    /** Runs until it is done or cancelled. */
    public Scores run(Execution execution) {
        Job job = new Job(grid, candles, execution, (failure, cell) -> {});
        ScoringPlan plan = rule.plan(candles, keepsAccount);
        TotalsTable filling = emptyTable();
        totals = filling;
        note = Backends.score(job, plan, filling::put, started -> engine = started)
                .orElse(null);
        return new Scores(grid, candles, rule, engine, note, filling.snapshot(), !job.wasStopped());
    }

    /** The cells that have finished so far. Any thread may ask while the sweep runs. */
    public Scores soFar() {
        return new Scores(
                grid,
                candles,
                rule,
                engine,
                note,
                Objects.requireNonNullElseGet(totals, this::emptyTable).snapshot(),
                false);
    }

    static Direction directionOf(Indicator<?> indicator) {
        return indicator
                .direction()
                .orElseThrow(() -> new IndicatorException(
                        IndicatorException.Kind.NO_DIRECTION,
                        indicator.description().title()
                                + " gives no direction to trade in, so it has a timeline and no score."));
    }

    private TotalsTable emptyTable() {
        int tuningBars = rule.tuningBars(candles.size());
        return new TotalsTable(grid.size(), new int[] {tuningBars, candles.size() - tuningBars}, keepsAccount);
    }
}
