package org.candlebench.indicators.internal.dispatch;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.internal.cuda.CudaBackend;
import org.candlebench.indicators.internal.cuda.DeviceFailure;
import org.candlebench.indicators.internal.engine.Backend;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.engine.ScalarBackend;
import org.candlebench.indicators.internal.engine.SimdBackend;
import org.candlebench.indicators.internal.engine.Workers;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.tiles.Kernels;

/** Finds the engines that work here and picks one for a job. */
public final class Backends {
    /** With less work so far, in cells times bars, the tiles' code does not repay its loading. */
    private static final long WORTH_TILES = 5_000_000;

    /** Until the JIT has compiled them the vector kernels are far slower than plain loops, and this much work pays for that. */
    private static final long WORTH_VECTORS = 100_000_000;

    /** A smaller sweep is over on the processor before a card could be opened, checked and timed. */
    private static final long WORTH_A_GPU = 2_000_000_000L;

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
            case CUDA ->
                Card.GPU
                        .whyNot()
                        .map(reason -> new Engine.Status(false, reason))
                        .orElseGet(
                                () -> new Engine.Status(true, Card.GPU.backend().name()));
            case SIMD ->
                VectorSupport.kernels()
                        .map(kernels -> new Engine.Status(true, kernels.lanes() + " lanes of 64 bits, " + threads))
                        .orElseGet(() -> new Engine.Status(false, VectorSupport.whyMissing()));
        };
    }

    /** Does a job's work and names the engine that did it. Fails if no cell could run. */
    public static Engine run(Job job, Consumer<Backend> work) {
        Backend backend = choose(job.execution().engine(), job.work());
        reportingFailure(() -> work.accept(backend));
        job.requireAnyAdmitted();
        return backend.engine();
    }

    /**
     * Scores a job, and tells which engine it is on. Fails if no cell could run.
     *
     * @return what another engine did, and why, if any
     */
    public static Optional<String> score(Job job, ScoringPlan plan, Backend.ScoreSink sink, Consumer<Engine> onEngine) {
        Engine asked = job.execution().engine();
        if (asked == Engine.AUTO && job.work() >= WORTH_A_GPU && !plan.keepsAccount()) {
            Optional<String> note =
                    Card.GPU.scoreOnTheFaster(choose(Engine.AUTO, job.work()), job, plan, sink, onEngine);
            job.requireAnyAdmitted();
            return note;
        }
        boolean shared = asked == Engine.CUDA && plan.keepsAccount();
        run(job, backend -> {
            onEngine.accept(backend.engine());
            if (shared) {
                Card.GPU.scoreWithAccountsFrom(choose(Engine.AUTO, job.work()), job, plan, sink);
            } else {
                backend.scores(job, plan, sink);
            }
        });
        return shared
                ? Optional.of("The account's scores were computed on the CPU, as the GPU has no kernel for them.")
                : Optional.empty();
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
        Map<Integer, IndicatorException> failed = new ConcurrentHashMap<>();
        Execution single = Job.silent(execution).withThreads(1);
        Workers.run(securities.size(), execution.threads(), row -> {
            Job job = new Job(indicator.grid(), securities.get(row), single, (failure, cell) -> {
                failed.put(row, failure);
                onFailure.accept(failure, row);
            });
            reportingFailure(() -> work.run(backend, job, row));
            job.requireNotCancelled();
            execution.progress().advanced(finished.incrementAndGet() / (double) securities.size());
        });
        if (failed.size() == securities.size()) {
            throw Objects.requireNonNull(failed.get(0));
        }
        return backend.engine();
    }

    /** Tests an engine by name, even one that is not used because it disagrees with scalar. */
    public static <T> T test(Engine engine, Function<Backend, T> test) {
        try {
            return test.apply(engine == Engine.CUDA ? Card.GPU.backend() : choose(engine, WORTH_VECTORS));
        } catch (DeviceFailure failure) {
            throw unavailable(Engine.CUDA, failure.getMessage());
        }
    }

    private static Backend choose(Engine engine, long work) {
        long soFar = WORK_SO_FAR.addAndGet(work);
        return switch (engine) {
            case SCALAR -> SCALAR;
            case SIMD -> simd().orElseThrow(() -> unavailable(engine, VectorSupport.whyMissing()));
            case CUDA -> {
                Card.GPU.whyNot().ifPresent(reason -> {
                    throw unavailable(engine, reason);
                });
                yield Card.GPU.backend();
            }
            case AUTO -> {
                if (soFar < WORTH_TILES || !VectorSupport.hasModule()) {
                    yield SCALAR;
                }
                yield soFar < WORTH_VECTORS ? new SimdBackend(Kernels.plain()) : simd().orElse(SCALAR);
            }
        };
    }

    private static Optional<Backend> simd() {
        return VectorSupport.fastest().map(SimdBackend::new);
    }

    private static void reportingFailure(Runnable work) {
        try {
            work.run();
        } catch (DeviceFailure failure) {
            throw unavailable(Engine.CUDA, failure.getMessage());
        }
    }

    private static IndicatorException unavailable(Engine engine, String reason) {
        return new IndicatorException(
                IndicatorException.Kind.ENGINE_UNAVAILABLE,
                "The " + engine + " engine is not available: " + reason + ".");
    }

    /** A class of its own, so that the card is opened on first use and not before. */
    private static final class Card {
        static final Gpu GPU = new Gpu(new CudaBackend(), (backend, trial) -> EngineCheck.seconds(backend, trial, 1));
    }
}
