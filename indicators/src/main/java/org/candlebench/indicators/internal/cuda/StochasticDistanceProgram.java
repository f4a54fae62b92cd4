package org.candlebench.indicators.internal.cuda;

import java.util.List;
import java.util.function.Consumer;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.stochasticdistance.StochasticDistance;

/** Launches the kernels of stochastic_distance.cuh. */
final class StochasticDistanceProgram implements Program {
    @Override
    public List<Parameter<?>> shared() {
        return List.of(StochasticDistance.LENGTH1);
    }

    @Override
    public double[] settings(Indicator<?> cell) {
        return Launch.numbers(
                cell,
                StochasticDistance.LOOKBACK_LENGTH,
                StochasticDistance.LENGTH1,
                StochasticDistance.LENGTH2,
                StochasticDistance.OB_LEVEL,
                StochasticDistance.OS_LEVEL);
    }

    @Override
    public int window(Indicator<?> cell) {
        return cell.get(StochasticDistance.LOOKBACK_LENGTH);
    }

    @Override
    public int tables(Indicator<?> cell) {
        return 2;
    }

    @Override
    public int cellBytesPerBar() {
        return Double.BYTES;
    }

    @Override
    public Consumer<Chunk> start(Launch launch) {
        List<Object> candles = launch.resident.columns();
        Buffer runs = launch.resident.runs(launch.first().inputs());
        Buffer shared = launch.shared(StochasticDistance.LENGTH1);
        Buffer sizes = launch.sparePlane();
        Buffer lasts = launch.arena.doubles(launch.cells.size());
        return chunk -> {
            launch.device.launch(
                    Kernel.DISTANCE_SEED,
                    launch.groupsAndBars(chunk),
                    candles,
                    launch.tables(),
                    shared,
                    launch.groups.size(),
                    chunk.from(),
                    chunk.length());
            launch.widen(chunk);
            launch.device.launch(
                    Kernel.DISTANCE_SIZES,
                    launch.cellsAndBars(chunk),
                    candles,
                    launch.of(chunk),
                    launch.tables(),
                    runs,
                    sizes);
            launch.device.launch(
                    Kernel.DISTANCE_VALUES, launch.cells.size(), launch.of(chunk), chunk.sink(), sizes, lasts);
        };
    }
}
