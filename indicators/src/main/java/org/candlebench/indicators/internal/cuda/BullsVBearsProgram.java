package org.candlebench.indicators.internal.cuda;

import java.util.List;
import java.util.function.Consumer;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.bullsvbears.BullsVBears;

/** Launches the kernels of bulls_v_bears.cuh. */
final class BullsVBearsProgram implements Program {
    @Override
    public List<Parameter<?>> shared() {
        return List.of(BullsVBears.CALCULATION_METHOD, BullsVBears.PERIOD, BullsVBears.MA_TYPE);
    }

    @Override
    public List<Parameter<?>> uniform() {
        return List.of(BullsVBears.CALCULATION_METHOD);
    }

    @Override
    public double[] settings(Indicator<?> cell) {
        return new double[] {
            window(cell), cell.get(isRaw(cell) ? BullsVBears.RAW_THRESHOLD_PERCENTILE : BullsVBears.THRESHOLD_LEVEL)
        };
    }

    @Override
    public int window(Indicator<?> cell) {
        return cell.get(isRaw(cell) ? BullsVBears.RAW_ROLLING_PERIOD : BullsVBears.NORMALIZED_BARS_BACK);
    }

    @Override
    public int tables(Indicator<?> cell) {
        return isRaw(cell) ? 2 : 4;
    }

    @Override
    public int groupBytesPerBar() {
        return Double.BYTES;
    }

    @Override
    public int cellBytesPerBar() {
        return Double.BYTES;
    }

    @Override
    public Consumer<Chunk> start(Launch launch) {
        int groups = launch.groups.size();
        boolean raw = isRaw(launch.first());
        List<Object> candles = launch.resident.columns();
        Buffer shared = launch.shared(BullsVBears.PERIOD, BullsVBears.MA_TYPE);
        Buffer states = launch.arena.zeros(Launch.STATE_BYTES * groups);
        Buffer averages = launch.arena.doubles((long) groups * launch.bars);
        Buffer values = launch.sparePlane();
        Buffer lasts = launch.arena.doubles(launch.cells.size());
        return chunk -> {
            boolean crosses = chunk.wanted() >= 1 << BullsVBears.ZERO_CROSS_UP.index();
            launch.device.launch(
                    Kernel.BULLS_AVERAGES,
                    groups,
                    candles,
                    shared,
                    groups,
                    chunk.from(),
                    chunk.length(),
                    states,
                    averages);
            launch.device.launch(
                    Kernel.BULLS_SEED,
                    launch.groupsAndBars(chunk),
                    candles,
                    launch.tables(),
                    groups,
                    chunk.from(),
                    chunk.length(),
                    averages,
                    raw);
            launch.widen(chunk);
            launch.device.launch(
                    Kernel.BULLS_VALUES,
                    launch.cellsAndBars(chunk),
                    candles,
                    launch.of(chunk),
                    chunk.sink(),
                    launch.tables(),
                    averages,
                    raw,
                    crosses ? values : Buffer.NONE);
            if (crosses) {
                launch.device.launch(
                        Kernel.BULLS_CROSSES,
                        launch.cells.size(),
                        launch.cells.size(),
                        chunk.from(),
                        chunk.length(),
                        chunk.planes(),
                        chunk.wanted(),
                        values,
                        lasts);
            }
        };
    }

    private static boolean isRaw(Indicator<?> cell) {
        return cell.get(BullsVBears.CALCULATION_METHOD) == BullsVBears.Method.RAW;
    }
}
