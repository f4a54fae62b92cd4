package org.candlebench.indicators.internal.cuda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.Momentum;
import org.candlebench.indicators.StandIn;
import org.candlebench.indicators.StandIn.Control;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.internal.dispatch.Backends;
import org.candlebench.indicators.internal.dispatch.Gpu;
import org.candlebench.indicators.internal.engine.Backend;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Terms;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The engine's dealings with the driver, with each kind of failure injected. */
@Tag("stand-in-only")
@ExtendWith(StandIn.class)
class DeviceFaultsTest {
    private static final Candles BARS = Markets.GAPS.candles(3000, 1);
    private static final ScoringPlan PLAN =
            new ScoringPlan(BARS, new Terms(5e-4, false, false), new int[] {0, 2100, 3000}, false);
    private static final Grid<?> GRID = BullsVBears.defaults()
            .grid()
            .vary(BullsVBears.PERIOD, 5, 14, 1)
            .vary(BullsVBears.THRESHOLD_LEVEL, 40, 80, 10);

    private final Map<Integer, Integer> trades = new TreeMap<>();
    private final Backend.ScoreSink sink = (cell, blocks) -> {
        synchronized (trades) {
            trades.put(cell, blocks[0].trades);
        }
    };

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DEVICES | 0 | NVIDIA's driver found no GPU",
                "INIT_RESULT | 100 | NVIDIA's driver found no GPU",
                "INIT_RESULT | 999 | the GPU failed (CUDA_ERROR_UNKNOWN)",
                "DRIVER_VERSION | 11040 | NVIDIA's driver is too old: it has CUDA 11.4, and 12.0 or newer is needed",
                "CAPABILITY | 61 | the Stand-in has compute capability 6.1, and 7.5 or newer is needed",
                "MEMORY | 1000 | the GPU ran out of memory",
                "SPOIL | 1 | the Stand-in disagrees with the scalar engine on fvg_positioning_average"
            })
    void aCardThatCannotBeTrustedIsNotUsed(Control fault, long value, String reason) {
        fault.set(value);
        try (CudaBackend card = new CudaBackend()) {
            Gpu gpu = new Gpu(card, (backend, trial) -> backend.engine() == Engine.CUDA ? 1 : 2);
            assertThat(gpu.whyNot()).contains(reason);
            assertThat(enginesUsed(gpu)).containsExactly(Engine.SIMD);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, CUDA", "3, SIMD"})
    void autoTakesTheCardOnlyWhereItMeasuredFaster(double cardSeconds, Engine expected) {
        try (CudaBackend card = new CudaBackend()) {
            assertThat(enginesUsed(
                            new Gpu(card, (backend, trial) -> backend.engine() == Engine.CUDA ? cardSeconds : 2)))
                    .containsExactly(expected);
            assertThat(trades).isEqualTo(expectedTrades());
        }
    }

    @Test
    void underAutoAFailureInMidSweepFinishesOnTheCpuAndSaysSo() {
        try (CudaBackend card = new CudaBackend()) {
            Gpu gpu = new Gpu(card, (backend, trial) -> backend.engine() == Engine.CUDA ? 1 : 2);
            Control.FAILING_LAUNCH.set(17);
            List<Engine> engines = new ArrayList<>();
            assertThat(gpu.scoreOnTheFaster(simd(), job(Progress.NONE), PLAN, sink, engines::add))
                    .contains("The sweep finished on the CPU, because the GPU failed (CUDA_ERROR_LAUNCH_FAILED).");
            assertThat(engines).containsExactly(Engine.CUDA, Engine.SIMD);
            assertThat(trades).isEqualTo(expectedTrades());
            assertThat(gpu.whyNot()).contains("the GPU failed (CUDA_ERROR_LAUNCH_FAILED)");
        }
    }

    @Test
    void askedForByNameItFailsWithTheReasonAndRecoversFromALackOfMemory() {
        Sweep sweep = Sweep.of(GRID, BARS, TradingRule.defaults());
        sweep.run(Execution.on(Engine.CUDA));
        Control.MEMORY.set(Control.ALLOCATED.get() + 60_000);
        assertThatThrownBy(() -> sweep.run(Execution.on(Engine.CUDA)))
                .isInstanceOf(IndicatorException.class)
                .hasMessageContainingAll("cuda engine", "too little free memory", "MB");
        Control.MEMORY.set(1 << 30);
        assertThat(sweep.run(Execution.on(Engine.CUDA)).engine()).isEqualTo(Engine.CUDA);
    }

    @Test
    void anIndicatorWithOnlyAStreamIsRefusedAndNotQuietlyMoved() {
        assertThatThrownBy(() -> Momentum.defaults().compute(BARS, Engine.CUDA))
                .hasMessageContaining("Momentum has no GPU kernels");
    }

    @ParameterizedTest
    @EnumSource(names = {"FAILING_ALLOCATION", "FAILING_LAUNCH"})
    void whereverItFailsNothingIsLeftOnTheDevice(Control fault) {
        long before = Control.ALLOCATIONS.get();
        for (int nth = 1; nth <= 15; nth++) {
            try (CudaBackend card = new CudaBackend()) {
                fault.set(nth);
                assertThatThrownBy(() -> card.scores(job(Progress.NONE), PLAN, sink))
                        .isInstanceOf(DeviceFailure.class);
                assertThat(Control.ALLOCATIONS.get())
                        .as("after failure %d", nth)
                        .isEqualTo(before);
            }
        }
    }

    @Test
    void candlesGoUpOnceAndOnlyTotalsComeDown() {
        try (CudaBackend card = new CudaBackend()) {
            card.scores(job(Progress.NONE), PLAN, sink);
            assertThat(Control.UPLOADED.get()).isGreaterThan(40L * BARS.size());
            Control.UPLOADED.set(0);
            Control.DOWNLOADED.set(0);
            card.scores(job(Progress.NONE), PLAN, sink);
            assertThat(Control.UPLOADED.get()).isLessThan(40L * GRID.size());
            assertThat(Control.DOWNLOADED.get()).isEqualTo(64L * GRID.size());
            assertThat(Control.MOST_THREADS.get()).isGreaterThanOrEqualTo((long) GRID.size() * PLAN.firstDecision(1));
        }
    }

    @Test
    void withLittleMemoryTheWorkIsCutAndCanBeCancelledPartWay() {
        try (CudaBackend card = new CudaBackend()) {
            Control.MEMORY.set(Control.ALLOCATED.get() + 500_000);
            List<Double> shares = new ArrayList<>();
            card.scores(
                    job(new Progress() {
                        @Override
                        public void advanced(double share) {
                            shares.add(share);
                        }

                        @Override
                        public boolean cancelled() {
                            return !shares.isEmpty() && shares.get(shares.size() - 1) > 0.5;
                        }
                    }),
                    PLAN,
                    sink);
            assertThat(shares).isSorted().hasSizeGreaterThan(20);
            assertThat(trades).hasSizeBetween(15, 25);
            assertThat(expectedTrades()).containsAllEntriesOf(trades);
        }
    }

    @Test
    void theNativeLibraryComesFromOurOwnFolder() throws IOException {
        assertThat(Engine.CUDA.status()).isEqualTo(new Engine.Status(true, "Stand-in"));
        assertThat(Files.readAllLines(Path.of("/proc/self/maps")))
                .filteredOn(line -> line.contains("JCudaDriver"))
                .isNotEmpty()
                .allMatch(line -> line.contains(Path.of(System.getProperty(NativeLibrary.FOLDER), "jcuda")
                        .toString()));
    }

    private List<Engine> enginesUsed(Gpu gpu) {
        List<Engine> engines = new ArrayList<>();
        assertThat(gpu.scoreOnTheFaster(simd(), job(Progress.NONE), PLAN, sink, engines::add))
                .isEmpty();
        return engines;
    }

    private static Backend simd() {
        return Backends.test(Engine.SIMD, backend -> backend);
    }

    private static Job job(Progress progress) {
        return new Job(GRID, BARS, Execution.on(Engine.AUTO).withProgress(progress), (failure, cell) -> {});
    }

    private static Map<Integer, Integer> expectedTrades() {
        Scores scores = Sweep.of(GRID, BARS, TradingRule.defaults()).run(Execution.on(Engine.SCALAR));
        return IntStream.range(0, GRID.size()).boxed().collect(Collectors.toMap(cell -> cell, cell ->
                (int) scores.get(cell, Part.TUNING, Score.TRADES)));
    }
}
