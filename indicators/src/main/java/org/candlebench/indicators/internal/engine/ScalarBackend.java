package org.candlebench.indicators.internal.engine;

import java.util.List;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorStream;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.internal.scoring.BarScorer;
import org.candlebench.indicators.internal.scoring.Ledger;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Tile;

/** The reference: each cell runs its stream by itself, and is scored one bar at a time. */
public final class ScalarBackend extends CpuBackend {

    @Override
    public Engine engine() {
        return Engine.SCALAR;
    }

    @Override
    Tasks plan(Job job) {
        return new Tasks(job.grid(), List.of(), 1, job.execution().threads());
    }

    @Override
    Pass pass(Job job, List<Indicator<?>> cells) {
        return new StreamPass(job, cells);
    }

    @Override
    public void scores(Job job, ScoringPlan plan, ScoreSink sink) {
        forEachTask(job, cells -> {
            Job.Cell cell = cells.get(0);
            IndicatorStream stream = cell.indicator().stream();
            Direction direction = cell.indicator().direction().orElseThrow();
            BarScorer scorer = new BarScorer(plan, Ledger.Journal.NONE);
            Tile tile = new Tile(job.candles());
            int[] position = {0};
            Runnable step = () -> {
                for (int bar = tile.from(); bar < tile.from() + tile.length(); bar++) {
                    Reading reading = stream.update(job.candles(), bar);
                    position[0] = bar < plan.terms().warmUp() ? 0 : direction.position(reading, position[0]);
                    scorer.take(plan.terms().taken(position[0]));
                }
            };
            if (walk(job, cells, tile, job.candles().size(), step)) {
                sink.accept(cell.index(), scorer.totals());
            }
        });
    }
}
