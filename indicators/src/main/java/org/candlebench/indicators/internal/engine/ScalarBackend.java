package org.candlebench.indicators.internal.engine;

import java.util.List;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorStream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Tile;

/** The reference: each cell runs its stream by itself, and is scored one bar at a time. */
final class ScalarBackend extends CpuBackend {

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
        return new StreamPass(cells);
    }

    @Override
    public void scores(Job job, Market market, ScoreSink sink) {
        forEachTask(job, cells -> {
            Job.Cell cell = cells.get(0);
            Trader trader = new Trader(cell.indicator(), job.candles(), market);
            Tile tile = new Tile(job.candles());
            Totals tuning = new Totals();
            Totals holdOut = new Totals();
            if (walk(job, cells, tile, 0, market.split(), () -> trader.trade(tile, tuning))
                    && walk(job, cells, tile, market.split(), market.decisions(), () -> trader.trade(tile, holdOut))) {
                job.advance(Market.DELAY);
                sink.accept(cell.index(), tuning, holdOut);
            }
        });
    }

    private static final class Trader {
        private final IndicatorStream stream;
        private final Direction direction;
        private final Candles candles;
        private final Market market;
        private int position;

        Trader(Indicator<?> indicator, Candles candles, Market market) {
            this.candles = candles;
            this.market = market;
            stream = indicator.stream();
            direction = indicator.direction().orElseThrow();
        }

        void trade(Tile tile, Totals totals) {
            for (int bar = tile.from(); bar < tile.from() + tile.length(); bar++) {
                int before = market.taken(position);
                position = direction.position(stream.update(candles, bar), position);
                int held = market.taken(position);
                double gain = market.gain(bar, held, before);
                totals.gain += gain;
                totals.squaredGain += gain * gain;
                totals.barsHeld += held != 0 ? 1 : 0;
                totals.trades += held != 0 && held != before ? 1 : 0;
            }
        }
    }
}
