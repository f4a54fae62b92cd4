package org.candlebench.indicators.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;
import org.candlebench.indicators.DataCheck;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/** One grid on one set of candles, with the bookkeeping that every engine needs. */
public final class Job {
    private final Grid<?> grid;
    private final Candles candles;
    private final Execution execution;
    private final ObjIntConsumer<IndicatorException> onFailure;
    private final DataCheck check;
    private final AtomicLong done = new AtomicLong();
    private final AtomicInteger failed = new AtomicInteger();
    private volatile @Nullable IndicatorException firstCellsFailure;
    private volatile boolean stopped;

    /** Creates a job; {@code onFailure} hears, from any thread, of each cell that a single run would refuse. */
    public Job(Grid<?> grid, Candles candles, Execution execution, ObjIntConsumer<IndicatorException> onFailure) {
        this.grid = grid;
        this.candles = candles;
        this.execution = execution;
        this.onFailure = onFailure;
        check = new DataCheck(candles);
    }

    public Grid<?> grid() {
        return grid;
    }

    public Candles candles() {
        return candles;
    }

    public Execution execution() {
        return execution;
    }

    /** Cells times bars. */
    public long work() {
        return (long) grid.size() * candles.size();
    }

    /** Checks cells and keeps those that can run. */
    public List<Cell> admit(int[] cells) {
        List<Cell> admitted = new ArrayList<>(cells.length);
        for (int index : cells) {
            Indicator<?> indicator = grid.combination(index);
            try {
                check.require(indicator);
                admitted.add(new Cell(index, indicator));

            } catch (IndicatorException refusal) {
                fail(index, refusal);
            }
        }
        return admitted;
    }

    /** Notes that a cell cannot run, or could not go on. */
    public void fail(int cell, IndicatorException reason) {
        if (cell == 0) {
            firstCellsFailure = reason;
        }
        failed.incrementAndGet();
        onFailure.accept(reason, cell);
        advance(candles.size());
    }

    public void stop() {
        stopped = true;
    }

    /** Counts work, in cells times bars, as done. */
    public void advance(long work) {
        Progress progress = execution.progress();
        if (!progress.equals(Progress.NONE)) {
            progress.advanced(Math.min(1, done.addAndGet(work) / (double) Math.max(1, work())));
        }
    }

    /** Asks whether to stop. A job that was once told yes stays stopped. */
    public boolean shouldStop() {
        if (!stopped && execution.progress().cancelled()) {
            stopped = true;
        }
        return stopped;
    }

    /** Whether work was left undone. */
    public boolean wasStopped() {
        return stopped;
    }

    public void requireNotCancelled() {
        if (stopped) {
            throw new CancellationException("The calculation was cancelled.");
        }
    }

    /** Counts the progress from nothing again, for another engine. */
    public void restart() {
        done.set(0);
        failed.set(0);
    }

    /** Some cells on this job's first bars. It can be cancelled, and reports nothing. */
    public Job trial(Grid<?> cells, int bars) {
        return new Job(cells, candles.first(bars), silent(execution), (failure, cell) -> {});
    }

    public static Execution silent(Execution execution) {
        return execution.withProgress(new Progress() {
            @Override
            public boolean cancelled() {
                return execution.progress().cancelled();
            }
        });
    }

    /** If every cell failed, fails as the first did. */
    public void requireAnyAdmitted() {
        IndicatorException first = firstCellsFailure;
        if (first != null && failed.get() >= grid.size() && !stopped) {
            throw first;
        }
    }

    /** A combination and its place in the grid. */
    public record Cell(int index, Indicator<?> indicator) {}
}
