package org.candlebench.app.ui.common;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import org.candlebench.indicators.engine.Progress;

/**
 * Runs one task at a time, where a newer one replaces the older. A task that has only just begun may finish all the same:
 * otherwise nothing would ever arrive while a slider moves. So whoever takes a result must check that it is still wanted.
 */
public final class LatestTask implements AutoCloseable {
    private static final long PATIENCE_NANOS = 120_000_000;

    private final ExecutorService executor;
    private final Consumer<Runnable> queue;
    private final AtomicLong newest = new AtomicLong();
    private volatile long cancelledUpTo;

    public LatestTask(String name) {
        executor = Threads.executor(name, 1);
        queue = Threads.latestOnly(executor, Runnable::run);
    }

    /** Runs work that is told when to stop, and then on the window's thread what it returns. It may throw {@link CancellationException}. */
    public void submit(Function<Progress, Runnable> work) {
        long number = newest.incrementAndGet();
        queue.accept(() -> {
            long start = System.nanoTime();
            Runnable result;
            try {
                result = work.apply(new Progress() {
                    @Override
                    public boolean cancelled() {
                        return number <= cancelledUpTo
                                || (newest.get() > number && System.nanoTime() - start > PATIENCE_NANOS);
                    }
                });
            } catch (CancellationException replaced) {
                return;
            }
            Platform.runLater(() -> {
                if (!executor.isShutdown()) {
                    result.run();
                }
            });
        });
    }

    /** Tells the tasks so far to stop. */
    public void cancel() {
        cancelledUpTo = newest.get();
    }

    @Override
    public void close() {
        cancel();
        executor.shutdownNow();
    }
}
