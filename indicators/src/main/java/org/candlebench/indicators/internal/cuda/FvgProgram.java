package org.candlebench.indicators.internal.cuda;

import java.util.List;
import java.util.function.Consumer;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.fvg.FvgPositioningAverage;

/** Launches the kernels of fvg.cuh. */
final class FvgProgram implements Program {
    private static final int TOTAL_BYTES = 2 * Double.BYTES;
    private static final int MARK_BYTES = 2 * Integer.BYTES;

    @Override
    public List<Parameter<?>> shared() {
        return List.of(FvgPositioningAverage.ATR_MULTIPLIER);
    }

    @Override
    public double[] settings(Indicator<?> cell) {
        return Launch.numbers(cell, FvgPositioningAverage.LOOKBACK, FvgPositioningAverage.LOOKBACK_TYPE);
    }

    @Override
    public int groupBytesPerBar() {
        return 2 * (TOTAL_BYTES + MARK_BYTES);
    }

    @Override
    public Consumer<Chunk> start(Launch launch) {
        int groups = launch.groups.size();
        long entries = 2L * groups * (launch.bars + 1);
        List<Object> candles = launch.resident.columns();
        Buffer shared = launch.shared(FvgPositioningAverage.ATR_MULTIPLIER);
        Buffer states = launch.arena.zeros(Launch.STATE_BYTES * groups);
        Buffer totals = launch.arena.bytes(TOTAL_BYTES * entries);
        Buffer marks = launch.arena.bytes(MARK_BYTES * entries);
        return chunk -> {
            launch.device.launch(
                    Kernel.FVG_GAPS,
                    groups,
                    candles,
                    shared,
                    groups,
                    chunk.from(),
                    chunk.length(),
                    states,
                    totals,
                    marks);
            launch.device.launch(
                    Kernel.FVG_VALUES,
                    launch.cellsAndBars(chunk),
                    candles,
                    launch.of(chunk),
                    chunk.sink(),
                    totals,
                    marks);
        };
    }
}
