package org.candlebench.indicators.sweep;

import java.util.Arrays;
import java.util.Optional;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.jspecify.annotations.Nullable;

/** The scores of a grid's cells. Immutable. */
@SuppressWarnings("EnumOrdinal") // Eight doubles a cell in one array; objects would triple the memory of a large grid.
public final class Scores {
    static final int PER_CELL = 8;

    private final Grid<?> grid;
    private final Candles candles;
    private final TradingRule rule;
    private final Engine engine;
    private final @Nullable String note;
    private final double[] values;
    private final boolean complete;

    Scores(
            Grid<?> grid,
            Candles candles,
            TradingRule rule,
            Engine engine,
            @Nullable String note,
            double[] values,
            boolean complete) {
        this.grid = grid;
        this.candles = candles;
        this.rule = rule;
        this.engine = engine;
        this.note = note;
        this.values = values;
        this.complete = complete;
    }

    static int index(int cell, Part part, Score score) {
        return cell * PER_CELL + part.ordinal() * PER_CELL / 2 + score.ordinal();
    }

    /** A cell's score. NaN where there is none: a single run would fail, the part is empty, or the cell was not reached. */
    public double get(int cell, Part part, Score score) {
        return values[index(cell, part, score)];
    }

    /** One score of every cell. */
    public double[] all(Part part, Score score) {
        double[] all = new double[grid.size()];
        Arrays.setAll(all, cell -> get(cell, part, score));
        return all;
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

    /** Why {@link Engine#AUTO} left the engine that it began on, if it did. */
    public Optional<String> engineNote() {
        return Optional.ofNullable(note);
    }
}
