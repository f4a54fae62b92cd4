package org.candlebench.indicators.internal.engine;

import java.util.List;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorStream;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Sink;
import org.candlebench.indicators.internal.tiles.Tile;

/** Serves any indicator from its streams, one for each cell. */
final class StreamPass implements Pass {
    private final List<Indicator<?>> cells;
    private final List<IndicatorStream> streams;
    private final Output[] outputs;

    StreamPass(Job job, List<Indicator<?>> cells) {
        this.cells = cells;
        streams = cells.stream()
                .map(cell -> cell.stream(job.candles(), job.execution().progress()))
                .toList();
        outputs = cells.get(0).description().series().toArray(Output[]::new);
    }

    @Override
    public void outputs(int cell, Sink sink) {
        IndicatorStream stream = streams.get(cell);
        Tile tile = sink.tile();
        for (int i = 0; i < tile.length(); i++) {
            Reading reading = stream.update(tile.candles(), tile.from() + i);
            for (Output output : outputs) {
                if (sink.wants(output)) {
                    sink.array(output)[sink.offset() + i] = reading.get(output);
                }
            }
        }
    }

    @Override
    public void signals(int cell, Tile tile, Signals signals) {
        IndicatorStream stream = streams.get(cell);
        Direction direction = cells.get(cell).direction().orElseThrow();
        signals.clear();
        for (int i = 0; i < tile.length(); i++) {
            Reading reading = stream.update(tile.candles(), tile.from() + i);
            signals.mark(
                    i,
                    direction.line().applyAsDouble(reading),
                    direction.upper().applyAsDouble(reading),
                    direction.lower().applyAsDouble(reading));
        }
    }
}
