package org.candlebench.indicators;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.internal.dispatch.Backends;
import org.candlebench.indicators.internal.engine.Job;

/**
 * One row of outputs per combination of a {@link Grid}, or per security. A row on which a single run would fail is all
 * NaN; if every row would, the batch fails as the first does.
 *
 * @param <R> the typed outputs of a row
 */
public final class Batch<R extends Outputs> {
    private final Grid<R> grid;
    private final Matrix matrix;
    private final Engine engine;
    private final Map<Integer, IndicatorException> failures;

    private Batch(Grid<R> grid, Matrix matrix, Engine engine, Map<Integer, IndicatorException> failures) {
        this.grid = grid;
        this.matrix = matrix;
        this.engine = engine;
        this.failures = failures;
        for (int row : failures.keySet()) {
            matrix.clear(row);
        }
    }

    static <R extends Outputs> Batch<R> compute(Grid<R> grid, Candles candles, Execution execution, Matrix matrix) {
        Map<Integer, IndicatorException> failures = new ConcurrentHashMap<>();
        Job job = new Job(grid, candles, execution, (failure, row) -> failures.put(row, failure));
        Engine engine = Backends.run(job, backend -> backend.outputs(job, matrix::row));
        job.requireNotCancelled();
        return new Batch<>(grid, matrix, engine, failures);
    }

    static <R extends Outputs> Batch<R> computeEach(
            Indicator<R> indicator, List<Candles> securities, Execution execution, Matrix matrix) {
        Map<Integer, IndicatorException> failures = new ConcurrentHashMap<>();
        Engine engine = Backends.runEach(
                indicator,
                securities,
                execution,
                (failure, row) -> failures.put(row, failure),
                (backend, job, row) -> backend.outputs(job, cell -> matrix.row(row)));
        return new Batch<>(indicator.grid(), matrix, engine, failures);
    }

    static int commonLength(List<Candles> securities) {
        if (securities.isEmpty()) {
            throw new IndicatorException(IndicatorException.Kind.EMPTY_INPUT, "A batch needs at least one security.");
        }
        int length = securities.get(0).size();
        for (Candles candles : securities) {
            if (candles.size() != length) {
                throw new IndicatorException(
                        IndicatorException.Kind.LENGTH_MISMATCH,
                        "The securities of a batch must have the same number of bars, not " + length + " and "
                                + candles.size() + ".");
            }
        }
        return length;
    }

    public int rows() {
        return matrix.rows();
    }

    /** The number of bars. */
    public int columns() {
        return matrix.columns();
    }

    /** The indicator with a row's settings. */
    public Indicator<R> combination(int row) {
        return grid.combination(Objects.checkIndex(row, rows()) % grid.size());
    }

    public R row(int row) {
        return grid.base().typed(new Outputs(grid.base().description(), matrix.row(row), engine));
    }

    /** The first row with exactly these settings, if there is one. */
    public Optional<R> row(Indicator<R> combination) {
        return grid.cellOf(combination).stream().mapToObj(this::row).findFirst();
    }

    /** Why a row is empty, if it is. */
    public Optional<IndicatorException> failure(int row) {
        return Optional.ofNullable(failures.get(row));
    }

    /** The engine that did the work; never {@link Engine#AUTO}. */
    public Engine engine() {
        return engine;
    }
}
