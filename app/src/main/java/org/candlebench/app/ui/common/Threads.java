package org.candlebench.app.ui.common;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Threads for work that the window must not wait for. They end when idle, so a closed tab leaves none behind. */
public final class Threads {
    private Threads() {}

    /** Runs tasks in order when {@code threads} is 1. What a task throws goes to the handler for unexpected errors. */
    public static ExecutorService executor(String name, int threads) {
        ThreadPoolExecutor executor = new ThreadPoolExecutor(
                threads,
                threads,
                5,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                task -> {
                    Thread thread = new Thread(task, "candlebench-" + name);
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        executor.allowCoreThreadTimeOut(true);
        return executor;
    }

    /** Runs a step of a frame. An exception that got out of it would leave JavaFX's layout stuck for good, so it is reported here. */
    public static void guarded(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | LinkageError failure) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), failure);
        }
    }

    /** Hands values to a consumer through an executor. One that has not been taken yet is replaced, so nothing queues up. */
    public static <T> Consumer<T> latestOnly(Executor executor, Consumer<T> consumer) {
        AtomicReference<@Nullable T> waiting = new AtomicReference<>();
        return value -> {
            if (waiting.getAndSet(value) == null) {
                executor.execute(() -> consumer.accept(Objects.requireNonNull(waiting.getAndSet(null))));
            }
        };
    }
}
