package org.candlebench.indicators.internal.engine;

import java.util.List;
import java.util.stream.Stream;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.internal.scoring.RunningTotals;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.internal.tiles.Tiled;

/** Runs an indicator's {@link Tiled} form where it has one, and scores from one change of position to the next. */
public final class SimdBackend extends CpuBackend {
    private static final int MOST_TILED_CELLS = 256;

    /** A tiled window takes some 128 bytes for each of its bars in every task, where a stream takes a few. */
    private static final int LONGEST_TILED_WINDOW = 1 << 18;

    private final Kernels kernels;

    public SimdBackend(Kernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public Engine engine() {
        return Engine.SIMD;
    }

    @Override
    Tasks plan(Job job) {
        int threads = job.execution().threads();
        return job.grid().size() > 1
                        && windowsFitTiles(job)
                        && job.grid().base().formula() instanceof Tiled tiled
                ? new Tasks(job.grid(), tiled.shared(), MOST_TILED_CELLS, threads)
                : new Tasks(job.grid(), List.of(), 1, threads);
    }

    @Override
    Pass pass(Job job, List<Indicator<?>> cells) {
        return windowsFitTiles(job) && cells.get(0).formula() instanceof Tiled tiled
                ? tiled.pass(cells, job.candles().size(), kernels)
                : new StreamPass(job, cells);
    }

    @Override
    public void scores(Job job, ScoringPlan plan, ScoreSink sink) {
        RunningTotals running = new RunningTotals(plan);
        forEachTask(job, cells -> {
            PassScorer scorer = new PassScorer(open(job, cells), cells.size(), running, plan.terms(), kernels.bits());
            Tile tile = new Tile(job.candles());
            if (walk(job, cells, tile, job.candles().size(), () -> scorer.score(tile))) {
                scorer.finish((place, blocks) -> sink.accept(cells.get(place).index(), blocks));
            }
        });
    }

    private static boolean windowsFitTiles(Job job) {
        if (job.candles().size() <= LONGEST_TILED_WINDOW) {
            return true;
        }
        Indicator<?> first = job.grid().combination(0);
        return Stream.<Object>concat(
                        first.description().parameters().stream().map(first::get),
                        job.grid().axes().stream().flatMap(axis -> axis.values().stream()))
                .noneMatch(value -> value instanceof Integer bars && bars > LONGEST_TILED_WINDOW);
    }
}
