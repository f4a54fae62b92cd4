package org.candlebench.indicators.internal.dispatch;

import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.internal.engine.Job;

/** A sample of a sweep that is small enough to run many times, at two lengths. */
record Trial(Job shorter, Job longer) {
    /** The cells times bars of the longer. */
    private static final int WORK = 100_000_000;

    /** The shorter still has 1,000 bars then, so that few cells are refused for their look-back. */
    private static final int LEAST_BARS = 4000;

    private static final int LENGTH_RATIO = 4;

    static Trial of(Job job) {
        Grid<?> grid = job.grid();
        while (grid.size() > WORK / LEAST_BARS) {
            grid = thinned(grid, Collections.max(grid.axes(), Comparator.comparingInt(Grid.Axis::size)));
        }
        int bars = Math.min(job.candles().size(), WORK / grid.size());
        return new Trial(job.trial(grid, bars / LENGTH_RATIO), job.trial(grid, bars));
    }

    boolean wasStopped() {
        return shorter.wasStopped() || longer.wasStopped();
    }

    /** Keeps every other value of an axis. */
    private static <T> Grid<?> thinned(Grid<?> grid, Grid.Axis<T> axis) {
        return grid.vary(
                axis.parameter(),
                IntStream.iterate(0, index -> index < axis.size(), index -> index + 2)
                        .mapToObj(axis.values()::get)
                        .toList());
    }
}
