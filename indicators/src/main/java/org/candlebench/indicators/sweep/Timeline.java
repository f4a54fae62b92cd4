package org.candlebench.indicators.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.internal.dispatch.Backends;
import org.candlebench.indicators.internal.engine.Job;

/** One output of a batch, reduced to a value for each pixel of a heatmap. It never holds combinations times bars. */
public final class Timeline {
    private final double[][] means;
    private final Engine engine;

    private Timeline(double[][] means, Engine engine) {
        this.means = means;
        this.engine = engine;
    }

    /**
     * Computes a row for each cell of a grid.
     *
     * @param edges column {@code i} covers the bars from {@code edges[i]} up to {@code edges[i + 1]}; they may repeat but not fall
     */
    public static Timeline of(Grid<?> grid, Candles candles, Output output, int[] edges, Execution execution) {
        if (!grid.base().description().outputs().contains(output)) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER, "The output " + output + " belongs to another indicator.");
        }
        if (edges.length < 2
                || edges[0] < 0
                || edges[edges.length - 1] > candles.size()
                || IntStream.range(1, edges.length).anyMatch(i -> edges[i] < edges[i - 1])) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_RANGE,
                    "A timeline needs two or more edges that rise within 0 to " + candles.size() + ".");
        }
        double[][] means = allocate(grid.size(), edges.length - 1);
        Stream.of(means).forEach(row -> Arrays.fill(row, Double.NaN));
        Job job = new Job(grid, candles, execution, (failure, cell) -> Arrays.fill(means[cell], Double.NaN));
        Engine engine = Backends.run(job, backend -> backend.timeline(job, output, edges, means));
        job.requireNotCancelled();
        return new Timeline(means, engine);
    }

    /** For each column, the mean of the output's finite values under it, or NaN. The array belongs to the caller. */
    public double[] row(int cell) {
        return means[cell];
    }

    /** The engine that did the work; never {@link Engine#AUTO}. */
    public Engine engine() {
        return engine;
    }

    private static double[][] allocate(int rows, int columns) {
        try {
            return new double[rows][columns];
        } catch (OutOfMemoryError full) {
            throw new IndicatorException(
                    IndicatorException.Kind.TOO_LARGE,
                    "A timeline of " + rows + " rows x " + columns
                            + " columns does not fit the heap; ask for fewer, or raise -Xmx.");
        }
    }
}
