package org.candlebench.indicators.internal.cuda;

import java.util.List;
import java.util.function.Consumer;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.dailyfactor.DailyFactor;

/** Launches the kernels of daily_factor.cuh. */
final class DailyFactorProgram implements Program {
    @Override
    public List<Parameter<?>> shared() {
        return List.of();
    }

    @Override
    public double[] settings(Indicator<?> cell) {
        return Launch.numbers(cell, DailyFactor.THRESHOLD_LEVEL);
    }

    @Override
    public int groupBytesPerBar() {
        return 2 * Double.BYTES;
    }

    @Override
    public Consumer<Chunk> start(Launch launch) {
        List<Object> candles = launch.resident.columns();
        Buffer state = launch.arena.zeros(Launch.STATE_BYTES);
        Buffer series = launch.arena.doubles(2L * launch.bars);
        return chunk -> {
            launch.device.launch(Kernel.DAILY_SERIES, 1, candles, chunk.from(), chunk.length(), state, series);
            launch.device.launch(
                    Kernel.DAILY_VALUES, launch.cellsAndBars(chunk), candles, launch.of(chunk), chunk.sink(), series);
        };
    }
}
