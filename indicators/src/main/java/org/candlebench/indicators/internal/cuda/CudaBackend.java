package org.candlebench.indicators.internal.cuda;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.internal.engine.Backend;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.jspecify.annotations.Nullable;

/** The GPU engine. One thread owns the device, and every job is handed to it. Its methods throw {@link DeviceFailure}. */
public final class CudaBackend implements Backend, AutoCloseable {
    private final ExecutorService owner = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "candlebench-gpu");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable DeviceWork work;
    private volatile String name = "";
    private volatile @Nullable DeviceFailure lastingFailure;

    /** Opens the first card; see {@link #failure}. */
    public CudaBackend() {
        try {
            onOwner(() -> {
                NativeLibrary.load();
                work = new DeviceWork();
                name = work.name();
            });
        } catch (DeviceFailure unusable) {
            lastingFailure = unusable;
            close();
        }
    }

    @Override
    public boolean supports(Indicator<?> indicator) {
        return Program.of(indicator).isPresent();
    }

    /** The card's name. */
    public String name() {
        return name;
    }

    /** Why the card cannot be used at all, if it cannot. */
    public Optional<String> failure() {
        return Optional.ofNullable(lastingFailure).map(DeviceFailure::getMessage);
    }

    @Override
    public Engine engine() {
        return Engine.CUDA;
    }

    @Override
    public void outputs(Job job, IntFunction<double[][]> arrays) {
        onDevice(device -> device.outputs(job, arrays));
    }

    @Override
    public void scores(Job job, ScoringPlan plan, ScoreSink sink) {
        onDevice(device -> device.scores(job, plan, sink));
    }

    @Override
    public void timeline(Job job, Output output, int[] edges, double[][] rows) {
        onDevice(device -> device.timeline(job, output, edges, rows));
    }

    @Override
    public void close() {
        if (!owner.isShutdown()) {
            onOwner(this::closeDevice);
            owner.shutdown();
        }
    }

    private void onDevice(Consumer<DeviceWork> job) {
        requireSound();
        onOwner(() -> {
            requireSound();
            DeviceWork device = Objects.requireNonNull(work);
            try {
                job.accept(device);
            } catch (DeviceFailure failure) {
                device.release();
                if (failure.isLasting()) {
                    lastingFailure = failure;
                    closeDevice();
                }
                throw failure;
            }
        });
    }

    private void requireSound() {
        DeviceFailure failure = lastingFailure;
        if (failure != null) {
            throw failure;
        }
    }

    private void closeDevice() {
        if (work != null) {
            work.close();
            work = null;
        }
    }

    private void onOwner(Runnable task) {
        try {
            CompletableFuture.runAsync(task, owner).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
