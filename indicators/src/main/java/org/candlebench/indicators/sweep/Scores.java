package org.candlebench.indicators.sweep;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.internal.scoring.Totals;
import org.candlebench.indicators.internal.scoring.TotalsTable;
import org.jspecify.annotations.Nullable;

/** The scores of a grid's cells. Immutable. */
public final class Scores {

    private final Grid<?> grid;
    private final Candles candles;
    private final TradingRule rule;
    private final Engine engine;
    private final @Nullable String note;
    private final TotalsTable totals;
    private final Map<Integer, String> failures;
    private final boolean complete;

    Scores(
            Grid<?> grid,
            Candles candles,
            TradingRule rule,
            Engine engine,
            @Nullable String note,
            TotalsTable totals,
            Map<Integer, String> failures,
            boolean complete) {
        this.failures = failures;
        this.grid = grid;
        this.candles = candles;
        this.rule = rule;
        this.engine = engine;
        this.note = note;
        this.totals = totals;
        this.complete = complete;
    }

    /** A cell's score. NaN where there is none: a single run would fail, the part is empty, or the cell was not reached. */
    public double get(int cell, Part part, Score score) {
        return get(cell, part, (Metric) score);
    }

    /** The same for any metric. An {@link AccountScore} is refused unless the sweep {@linkplain #hasAccount has them}. */
    public double get(int cell, Part part, Metric metric) {
        if (metric instanceof AccountScore && !hasAccount()) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER,
                    metric + " was not computed; ask for it with Sweep.withAccount().");
        }
        Totals block = totals.get(cell, part.block()).orElse(null);
        if (block == null) {
            return Double.NaN;
        }
        return metric instanceof Score score
                ? score.of(block, candles.barsPerYear())
                : ((AccountScore) metric).of(block);
    }

    /** Why a cell is empty, if it could not run or its script stopped. */
    public Optional<String> failure(int cell) {
        return Optional.ofNullable(failures.get(cell));
    }

    /** One score of every cell. */
    public double[] all(Part part, Score score) {
        return all(part, (Metric) score);
    }

    /** One metric of every cell. */
    public double[] all(Part part, Metric metric) {
        double[] all = new double[grid.size()];
        Arrays.setAll(all, cell -> get(cell, part, metric));
        return all;
    }

    /** Whether the {@link AccountScore}s were computed. */
    public boolean hasAccount() {
        return totals.keepsAccount();
    }

    /** False while the sweep is running, and after it was cancelled. */
    public boolean isComplete() {
        return complete;
    }

    public Grid<?> grid() {
        return grid;
    }

    public Candles candles() {
        return candles;
    }

    public TradingRule rule() {
        return rule;
    }

    /** The engine that did the work; {@link Engine#AUTO} only if none has started. */
    public Engine engine() {
        return engine;
    }

    /** What was done on another engine than the one that began, and why, if anything was. */
    public Optional<String> engineNote() {
        return Optional.ofNullable(note);
    }
}
