package org.candlebench.indicators.internal.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.StandIn;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.internal.dispatch.Backends;
import org.candlebench.indicators.internal.dispatch.Gpu;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Terms;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** How auto chooses between the card and the processor. The stopwatch is told what to read. */
@Tag("stand-in-only")
@ExtendWith(StandIn.class)
class RaceTest {
    private static final Grid<?> GRID = BullsVBears.defaults()
            .grid()
            .vary(BullsVBears.PERIOD, 1, 1000, 1)
            .vary(BullsVBears.THRESHOLD_LEVEL, 1, 100, 1);

    private final List<Job> trials = new ArrayList<>();
    private int processorRuns;

    @Test
    void aProcessorThatIsSlowOnlyUntilCompiledWins() {
        try (CudaBackend card = new CudaBackend()) {
            double[] cold = {30, 8, 8};
            Gpu gpu = timed(
                    card,
                    trial -> 2e-9 * trial.work(),
                    trial -> 1e-9 * trial.work() * (processorRuns < cold.length ? cold[processorRuns++] : 1));
            assertThat(choice(gpu, 50_000)).isEqualTo(Engine.SIMD);
        }
    }

    @Test
    void aCardThatLosesTheTrialToItsFixedCostWinsALongSweep() {
        try (CudaBackend card = new CudaBackend()) {
            Gpu gpu = timed(card, trial -> 0.5 + 1e-10 * trial.work(), trial -> 1e-9 * trial.work());
            assertThat(choice(gpu, 8000)).isEqualTo(Engine.SIMD);
            assertThat(trials).isNotEmpty().allMatch(trial -> trial.work() <= 100_000_000);
            trials.clear();
            assertThat(choice(gpu, 50_000)).isEqualTo(Engine.CUDA);
            assertThat(trials).as("the paces are kept").isEmpty();
        }
    }

    @Test
    void theResultIsNotKeptIfAnEngineWasStillCold() {
        try (CudaBackend card = new CudaBackend()) {
            Gpu gpu = timed(card, trial -> 2e-9 * trial.work(), trial -> processorRuns++ < 3 ? 5 : 1e-9 * trial.work());
            assertThat(choice(gpu, 50_000)).isEqualTo(Engine.CUDA);
            assertThat(choice(gpu, 50_000)).isEqualTo(Engine.SIMD);
        }
    }

    private Gpu timed(CudaBackend card, ToDoubleFunction<Job> onCard, ToDoubleFunction<Job> onProcessor) {
        return new Gpu(card, (backend, trial) -> {
            trials.add(trial);
            return (backend.engine() == Engine.CUDA ? onCard : onProcessor).applyAsDouble(trial);
        });
    }

    /** The sweep itself is stopped as soon as its engine is known. */
    private static Engine choice(Gpu gpu, int bars) {
        Job job = new Job(GRID, Markets.PLAIN.candles(bars, 1), Execution.on(Engine.AUTO), (failure, cell) -> {});
        ScoringPlan plan = new ScoringPlan(job.candles(), new Terms(0, false, false), new int[] {0, bars}, false);
        List<Engine> engines = new ArrayList<>();
        gpu.scoreOnTheFaster(
                Backends.test(Engine.SIMD, backend -> backend), job, plan, (cell, blocks) -> {}, engine -> {
                    engines.add(engine);
                    job.stop();
                });
        return engines.get(0);
    }
}
