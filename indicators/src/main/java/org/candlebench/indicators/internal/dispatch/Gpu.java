package org.candlebench.indicators.internal.dispatch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.internal.cuda.CudaBackend;
import org.candlebench.indicators.internal.cuda.DeviceFailure;
import org.candlebench.indicators.internal.engine.Backend;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.TotalsTable;
import org.jspecify.annotations.Nullable;

/** The card, whether it may be trusted, and for which sweeps it is worth using. Nothing of CUDA is touched until this is made. */
public final class Gpu {
    /** Times one sweep on one engine. */
    @FunctionalInterface
    public interface Stopwatch {
        double seconds(Backend backend, Job trial);
    }

    private record Race(Pace card, Pace processor) {}

    private final CudaBackend backend;
    private final Stopwatch stopwatch;
    private final @Nullable String distrust;
    private final Map<List<Object>, Race> races = new HashMap<>();

    /** Checks the card against the scalar engine. */
    public Gpu(CudaBackend backend, Stopwatch stopwatch) {
        this.backend = backend;
        this.stopwatch = stopwatch;
        String fault;
        try {
            fault = backend.failure()
                    .or(() -> EngineCheck.disagreement(backend)
                            .map(indicator ->
                                    "the " + backend.name() + " disagrees with the scalar engine on " + indicator))
                    .orElse(null);
        } catch (DeviceFailure failure) {
            fault = failure.getMessage();
        }
        distrust = fault;
    }

    /** Why the card is not used, if it is not. */
    public Optional<String> whyNot() {
        return Optional.ofNullable(distrust).or(backend::failure);
    }

    CudaBackend backend() {
        return backend;
    }

    /**
     * Scores on the card if that measured faster for such a job, and else on the processor.
     *
     * @return why the sweep had to move to the processor part way, if it did
     */
    public Optional<String> scoreOnTheFaster(
            Backend processor, Job job, ScoringPlan plan, Backend.ScoreSink sink, Consumer<Engine> onEngine) {
        Optional<String> note = Optional.empty();
        try {
            if (whyNot().isEmpty() && backend.supports(job.grid().base()) && isFaster(processor, job)) {
                onEngine.accept(Engine.CUDA);
                backend.scores(job, plan, sink);
                return note;
            }
        } catch (DeviceFailure failure) {
            note = Optional.of("The sweep finished on the CPU, because " + failure.getMessage() + ".");
            job.restart();
        }
        onEngine.accept(processor.engine());
        processor.scores(job, plan, sink);
        return note;
    }

    /** Takes the gains from the card, and then the accounts from the processor. */
    void scoreWithAccountsFrom(Backend processor, Job job, ScoringPlan plan, Backend.ScoreSink sink) {
        TotalsTable fromCard = TotalsTable.of(job.grid().size(), plan);
        backend.scores(job, plan, fromCard::put);
        TotalsTable gains = fromCard.snapshot();
        job.restart();
        processor.scores(job, plan, (cell, blocks) -> {
            for (int block = 0; block < blocks.length; block++) {
                gains.get(cell, block, block + 1).ifPresent(blocks[block]::takeGainsOf);
            }
            sink.accept(cell, blocks);
        });
    }

    /** Races the engines on a sample of the job. Warm engines' paces stand for grids of that indicator and size. */
    private synchronized boolean isFaster(Backend processor, Job job) {
        List<Object> kind = List.of(
                job.grid().base().description(),
                job.execution().threads(),
                Integer.numberOfLeadingZeros(job.grid().size()) / 2);
        Race race = races.get(kind);
        if (race == null) {
            Trial trial = Trial.of(job);
            race = new Race(Pace.measure(backend, trial, stopwatch), Pace.measure(processor, trial, stopwatch));
            if (trial.wasStopped()) {
                return false;
            }
            if (race.card().warm() && race.processor().warm()) {
                races.put(kind, race);
            }
        }
        int bars = job.candles().size();
        return race.card().secondsFor(bars) < race.processor().secondsFor(bars);
    }
}
