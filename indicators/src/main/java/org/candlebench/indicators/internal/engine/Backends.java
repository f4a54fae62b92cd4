package org.candlebench.indicators.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.candlebench.indicators.DataCheck;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;

/** Finds the engines that work here and picks one for a job. */
public final class Backends {
    /** Until the JIT has compiled them the vector kernels are slower than plain loops, and this much work pays for that. */
    private static final long WORTH_COMPILING = 5_000_000;

    private static final Backend SCALAR = new ScalarBackend();
    private static final AtomicLong WORK_SO_FAR = new AtomicLong();

    private Backends() {}

    /** The work for one security of several. */
    @FunctionalInterface
    public interface RowWork {
        void run(Backend backend, Job job, int row);
    }

    public static Engine.Status status(Engine engine) {
        int cores = Runtime.getRuntime().availableProcessors();
        String threads = cores + (cores == 1 ? " thread" : " threads");
        return switch (engine) {
            case AUTO -> new Engine.Status(true, "the fastest that works here, for each job");
            case SCALAR -> new Engine.Status(true, "1 lane, " + threads);
            case SIMD ->
                VectorSupport.kernels()
                        .map(kernels -> new Engine.Status(true, kernels.lanes() + " lanes of 64 bits, " + threads))
                        .orElseGet(() -> new Engine.Status(false, VectorSupport.whyMissing()));
        };
    }

    /** Does a job's work and names the engine that did it. Fails if no cell could run. */
    public static Engine run(Job job, Consumer<Backend> work) {
        Backend backend = choose(job.execution().engine(), job.work());
        work.accept(backend);
        job.requireAnyAdmitted();
        return backend.engine();
    }

    /** Does the same work for each security, side by side. Fails if none could run. */
    public static Engine runEach(
            Indicator<?> indicator,
            List<Candles> securities,
            Execution execution,
            ObjIntConsumer<IndicatorException> onFailure,
            RowWork work) {
        Backend backend = choose(
                execution.engine(), securities.stream().mapToLong(Candles::size).sum());
        AtomicInteger finished = new AtomicInteger();
        AtomicInteger failed = new AtomicInteger();
        Execution single = execution.withThreads(1).withProgress(new Progress() {
            @Override
            public boolean cancelled() {
                return execution.progress().cancelled();
            }
        });
        Workers.run(securities.size(), execution.threads(), row -> {
            Job job = new Job(indicator.grid(), securities.get(row), single, (failure, cell) -> {
                failed.incrementAndGet();
                onFailure.accept(failure, row);
            });
            work.run(backend, job, row);
            job.requireNotCancelled();
            execution.progress().advanced(finished.incrementAndGet() / (double) securities.size());
        });
        if (failed.get() == securities.size()) {
            new DataCheck(securities.get(0)).require(indicator);
        }
        return backend.engine();
    }

    /** An engine by name, as it is and whether or not it agrees with scalar. */
    public static Backend unchecked(Engine engine) {
        return choose(engine, WORTH_COMPILING);
    }

    private static Backend choose(Engine engine, long work) {
        boolean worthCompiling = WORK_SO_FAR.addAndGet(work) >= WORTH_COMPILING;
        return switch (engine) {
            case SCALAR -> SCALAR;
            case SIMD ->
                simd().orElseThrow(() -> new IndicatorException(
                        IndicatorException.Kind.ENGINE_UNAVAILABLE,
                        "The simd engine is not available: " + VectorSupport.whyMissing() + "."));
            case AUTO -> worthCompiling && VectorSupport.isFast() ? simd().orElse(SCALAR) : SCALAR;
        };
    }

    private static Optional<Backend> simd() {
        return VectorSupport.kernels().map(SimdBackend::new);
    }
}
