package org.candlebench.indicators.internal.cuda;

import java.util.List;
import java.util.function.Consumer;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.gapo.GopalakrishnanRangeIndex;

/** Launches the kernels of range_index.cuh. */
final class RangeIndexProgram implements Program {
    @Override
    public List<Parameter<?>> shared() {
        return List.of();
    }

    @Override
    public double[] settings(Indicator<?> cell) {
        return new double[] {window(cell), Math.log(window(cell))};
    }

    @Override
    public int window(Indicator<?> cell) {
        return cell.get(GopalakrishnanRangeIndex.LENGTH);
    }

    @Override
    public int tables(Indicator<?> cell) {
        return 2;
    }

    @Override
    public Consumer<Chunk> start(Launch launch) {
        List<Object> candles = launch.resident.columns();
        Buffer runs = launch.resident.runs(launch.first().inputs());
        return chunk -> {
            launch.device.launch(
                    Kernel.RANGE_SEED,
                    launch.groupsAndBars(chunk),
                    candles,
                    launch.tables(),
                    chunk.from(),
                    chunk.length());
            launch.widen(chunk);
            launch.device.launch(
                    Kernel.RANGE_VALUES,
                    launch.cellsAndBars(chunk),
                    launch.of(chunk),
                    chunk.planes(),
                    launch.tables(),
                    runs);
        };
    }
}
