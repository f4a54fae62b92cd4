package org.candlebench.indicators.sweep;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.internal.dispatch.Backends;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.TotalsTable;
import org.candlebench.indicators.internal.strategy.Strategy;
import org.candlebench.indicators.internal.strategy.StrategySweep;
import org.jspecify.annotations.Nullable;

/** Scores every cell of a grid. It keeps a few numbers per cell, and never combinations times bars. */
public final class Sweep {
    /** Cells times blocks, whose totals must fit in one array. */
    private static final long MOST_TOTALS = 100_000_000;

    private final Grid<?> grid;
    private final Candles candles;
    private final TradingRule rule;
    private final boolean keepsAccount;

    /** The bars at which the totals are cut, in order. */
    private final int[] edges;

    private final @Nullable Basket basket;
    private volatile @Nullable BasketSweep acrossSymbols;
    private final Map<Integer, String> failures = new ConcurrentHashMap<>();
    private volatile @Nullable TotalsTable totals;
    private volatile Engine engine = Engine.AUTO;
    private volatile @Nullable String note;

    private Sweep(
            Grid<?> grid,
            Candles candles,
            TradingRule rule,
            boolean keepsAccount,
            IntStream edges,
            @Nullable Basket basket) {
        this.basket = basket;
        this.edges = edges.distinct().sorted().toArray();
        this.grid = grid;
        this.candles = candles;
        this.rule = rule;
        this.keepsAccount = keepsAccount;
    }

    /** Prepares a sweep of something that {@linkplain #canScore can be scored}. A script's always keeps its account. */
    public static Sweep of(Grid<?> grid, Candles candles, TradingRule rule) {
        return new Sweep(
                grid,
                candles,
                rule,
                strategyOf(grid.base(), rule).isPresent(),
                IntStream.of(0, rule.tuningBars(candles), candles.size()),
                null);
    }

    /**
     * Prepares a sweep of many symbols, with one {@linkplain Basket#split hold-out date}. Each score is the median over the symbols
     * that have it, and there are {@link BasketScore}s too.
     */
    public static Sweep of(Grid<?> grid, Basket basket, TradingRule rule) {
        return new Sweep(
                grid,
                basket.calendar(),
                basket.split(rule),
                strategyOf(grid.base(), rule).isPresent(),
                IntStream.empty(),
                basket);
    }

    /** Whether an indicator has a {@link Direction}, or is a Pine strategy. */
    public static boolean canScore(Indicator<?> indicator) {
        return indicator.direction().isPresent() || Strategy.of(indicator).isPresent();
    }

    /**
     * The {@linkplain TradingRule#withWarmUp warm-up} after which all cells start level: the longest {@link Indicator#lookBack} at
     * the grid's corners. A script's is read off the lengths that its orders depend on, in these candles' bars.
     */
    public static int longestLookBack(Grid<?> grid, Candles candles) {
        IntStream corners = IntStream.of(0);
        for (int axis = 0; axis < grid.axes().size(); axis++) {
            int[] ends = ends(grid.axes().get(axis));
            int stride = grid.stride(axis);
            corners = corners.flatMap(cell -> IntStream.of(ends).map(end -> cell + end * stride));
        }
        Optional<Strategy> strategy = Strategy.of(grid.base());
        return corners.mapToObj(grid::combination)
                .mapToInt(corner ->
                        strategy.map(script -> script.lookBack(corner, candles)).orElseGet(corner::lookBack))
                .max()
                .orElseThrow();
    }

    /** A sweep that also computes the {@link AccountScore}s. That takes several times as long, and is done on the processor. */
    public Sweep withAccount() {
        return new Sweep(grid, candles, rule, true, IntStream.of(edges), basket);
    }

    /**
     * A sweep that also keeps each cell's totals for so many equal blocks of bars, as {@link WalkForward} and {@link Overfitting}
     * need. It may be asked for several counts. The bars are still passed once, and the memory grows with the blocks.
     */
    public Sweep withBlocks(int count) {
        if (basket != null) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER, "A basket cannot be cut into blocks; take one symbol.");
        }
        if (count < 2 || count > candles.size() / 2) {
            throw new IndicatorException(
                    count < 2 ? IndicatorException.Kind.BAD_PARAMETER : IndicatorException.Kind.TOO_FEW_BARS,
                    String.format(
                            Locale.ROOT,
                            "%,d bars cannot be cut into %,d blocks: there must be 2 or more, of 2 bars or more.",
                            candles.size(),
                            count));
        }
        if ((long) grid.size() * (edges.length + count) > MOST_TOTALS) {
            throw new IndicatorException(
                    IndicatorException.Kind.TOO_LARGE,
                    "The totals of so many cells and blocks cannot be kept; ask for fewer of either.");
        }
        return new Sweep(
                grid,
                candles,
                rule,
                keepsAccount,
                IntStream.concat(
                        IntStream.of(edges),
                        IntStream.range(1, count).map(block -> Span.edge(block, count, candles.size()))),
                null);
    }

    /** Runs on the fastest engine and all cores. */
    public Scores run() {
        return run(Execution.on(Engine.AUTO));
    }

    /** Runs until it is done or cancelled. A script runs as compiled code on the scalar engine, and is refused on the GPU. */
    public Scores run(Execution execution) {
        Optional<Strategy> strategy = Strategy.of(grid.base());
        if (strategy.isPresent() && execution.engine() == Engine.CUDA) {
            throw new IndicatorException(
                    IndicatorException.Kind.ENGINE_UNAVAILABLE,
                    "The cuda engine cannot run a script, which is compiled for the processor; use auto.");
        }
        if (basket != null) {
            BasketSweep running = new BasketSweep(grid, basket, rule, keepsAccount);
            acrossSymbols = running;
            return running.run(execution);
        }
        Job job = new Job(
                grid,
                candles,
                execution,
                (failure, cell) -> failures.put(cell, failure.getMessage().intern()));
        ScoringPlan plan = rule.plan(candles, edges, keepsAccount);
        TotalsTable filling = emptyTable();
        totals = filling;
        if (strategy.isPresent()) {
            engine = Engine.SCALAR;
            note = execution.engine() == Engine.SIMD
                    ? "A script has no vector kernels, so it ran as plain compiled code."
                    : null;
            StrategySweep.run(strategy.orElseThrow(), job, plan, filling::put);
        } else {
            note = Backends.score(job, plan, filling::put, started -> engine = started)
                    .orElse(null);
        }
        return new Scores(
                grid,
                candles,
                rule,
                new Scores.Outcome(engine, note, Map.copyOf(failures), !job.wasStopped()),
                edges,
                filling.snapshot());
    }

    /** For a guard's own small sweep, of which a part is no use. */
    Scores runWhole(Progress progress) {
        Scores scores = run(Job.silent(Execution.on(Engine.AUTO).withProgress(progress)));
        if (!scores.isComplete()) {
            throw new CancellationException("The calculation was cancelled.");
        }
        return scores;
    }

    /** The cells, or a basket's symbols, that have finished so far. Any thread may ask while the sweep runs. */
    public Scores soFar() {
        if (basket != null) {
            BasketSweep running = acrossSymbols;
            return (running != null ? running : new BasketSweep(grid, basket, rule, keepsAccount)).scores(false);
        }
        return new Scores(
                grid,
                candles,
                rule,
                new Scores.Outcome(engine, note, Map.copyOf(failures), false),
                edges,
                Objects.requireNonNullElseGet(totals, this::emptyTable).snapshot());
    }

    /** Empty for an indicator with a direction. What cannot be traded under the rule is refused. */
    static Optional<Strategy> strategyOf(Indicator<?> indicator, TradingRule rule) {
        if (!canScore(indicator)) {
            throw new IndicatorException(
                    IndicatorException.Kind.NO_DIRECTION,
                    indicator.description().title()
                            + " gives no direction to trade in, so it has a timeline and no score.");
        }
        Optional<Strategy> strategy = Strategy.of(indicator);
        if (strategy.isPresent() && rule.fades()) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER,
                    "A script cannot be faded, as its stops and limits have no opposite; swap its sides in the script.");
        }
        return strategy;
    }

    /** The places of a number's least and greatest value, and of every choice. */
    private static int[] ends(Grid.Axis<?> axis) {
        if (!axis.parameter().isNumber()) {
            return IntStream.range(0, axis.size()).toArray();
        }
        IntToDoubleFunction value = place -> ((Number) axis.values().get(place)).doubleValue();
        return IntStream.of(1, -1)
                .map(sign -> IntStream.range(0, axis.size())
                        .reduce((end, next) ->
                                sign * value.applyAsDouble(next) > sign * value.applyAsDouble(end) ? next : end)
                        .orElseThrow())
                .toArray();
    }

    private TotalsTable emptyTable() {
        return new TotalsTable(
                grid.size(),
                IntStream.range(1, edges.length)
                        .map(end -> edges[end] - edges[end - 1])
                        .toArray(),
                keepsAccount);
    }
}
