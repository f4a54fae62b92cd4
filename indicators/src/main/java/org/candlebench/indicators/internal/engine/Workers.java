package org.candlebench.indicators.internal.engine;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks between the calling thread and pooled helpers. */
public final class Workers {
    private static final long IDLE_SECONDS = 5;
    private static final Executor POOL = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> {
                Thread thread = new Thread(task, "candlebench-worker");
                thread.setDaemon(true);
                return thread;
            });

    private Workers() {}

    /** Returns when no thread is working any more. The first failure ends the work and is thrown here. */
    public static void run(int tasks, int threads, IntConsumer task) {
        if (tasks == 1) {
            task.accept(0);
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable drain = () -> {
            try {
                for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
                    task.accept(i);
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
                next.set(tasks);
            }
        };
        List<CompletableFuture<Void>> helpers = IntStream.range(1, Math.min(threads, tasks))
                .mapToObj(helper -> CompletableFuture.runAsync(drain, POOL))
                .toList();
        drain.run();
        helpers.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
    }
}
