package org.candlebench.indicators.internal.engine;

import java.util.List;
import java.util.stream.Stream;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.internal.tiles.Tiled;

/** Runs an indicator's {@link Tiled} form where it has one, and scores positions 64 bars at a time. */
final class SimdBackend extends CpuBackend {
    private static final int MOST_TILED_CELLS = 256;
    private static final int MOST_STREAMS = 8;

    /** A tiled window takes some 128 bytes for each of its bars in every task, where a stream takes a few. */
    private static final int LONGEST_TILED_WINDOW = 1 << 18;

    private final Kernels kernels;

    SimdBackend(Kernels kernels) {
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
                : new Tasks(job.grid(), List.of(), MOST_STREAMS, threads);
    }

    @Override
    Pass pass(Job job, List<Indicator<?>> cells) {
        return windowsFitTiles(job) && cells.get(0).formula() instanceof Tiled tiled
                ? tiled.pass(cells, job.candles().size(), kernels)
                : new StreamPass(cells);
    }

    @Override
    public void scores(Job job, Market market, ScoreSink sink) {
        forEachTask(job, cells -> {
            Pass pass = open(job, cells);
            Tile tile = new Tile(job.candles());
            Signals signals = new Signals();
            WordScorer scorer = new WordScorer(market, cells.size(), kernels.bits());
            Totals[] tuning = Stream.generate(Totals::new).limit(cells.size()).toArray(Totals[]::new);
            Totals[] holdOut = Stream.generate(Totals::new).limit(cells.size()).toArray(Totals[]::new);
            // Tiles start afresh at the split, so that no tuning score can depend on the hold-out.
            Runnable step = () -> {
                pass.advance(tile);
                Totals[] totals = tile.from() < market.split() ? tuning : holdOut;
                for (int i = 0; i < totals.length; i++) {
                    pass.signals(i, tile, signals);
                    scorer.score(i, tile, signals, totals[i]);
                }
            };
            if (walk(job, cells, tile, 0, market.split(), step)
                    && walk(job, cells, tile, market.split(), market.decisions(), step)) {
                job.advance((long) Market.DELAY * cells.size());
                for (int i = 0; i < cells.size(); i++) {
                    sink.accept(cells.get(i).index(), tuning[i], holdOut[i]);
                }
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
