package org.candlebench.indicators.internal.cuda;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.candles.Field;

/** The Advance/Decline Line, which has a source and restarts at a break; or with no source, the A/D line. */
record CumulativeProgram(List<Parameter<?>> shared) implements Program {
    @Override
    public List<Parameter<?>> uniform() {
        return shared;
    }

    @Override
    public double[] settings(Indicator<?> cell) {
        return new double[0];
    }

    @Override
    public int cellBytesPerBar() {
        return 2 * Double.BYTES;
    }

    @Override
    public Consumer<Chunk> start(Launch launch) {
        List<Field> inputs = launch.first().inputs();
        int fields = shared.isEmpty()
                ? 0
                : inputs.stream()
                        .mapToInt(field -> 1 << List.of(Field.values()).indexOf(field))
                        .sum();
        List<Object> candles = launch.resident.columns();
        Buffer runs = launch.resident.runs(inputs);
        Buffer carried = launch.arena.zeros(Double.BYTES);
        List<Buffer> sums =
                Arrays.asList(launch.arena.doubles(launch.chunkLength), launch.arena.doubles(launch.chunkLength));
        return chunk -> {
            launch.device.launch(
                    Kernel.TOTAL_TERMS,
                    chunk.length(),
                    candles,
                    chunk.from(),
                    chunk.length(),
                    fields,
                    runs,
                    carried,
                    sums.get(0));
            for (int back = 1; back < chunk.length(); back *= 2) {
                launch.device.launch(
                        Kernel.TOTAL_STEP, chunk.length(), chunk.from(), chunk.length(), fields != 0, back, runs, sums);
                Collections.reverse(sums);
            }
            launch.device.launch(
                    Kernel.TOTAL_VALUES,
                    launch.cellsAndBars(chunk),
                    launch.cells.size(),
                    chunk.from(),
                    chunk.length(),
                    chunk.planes(),
                    runs,
                    sums.get(0),
                    carried);
        };
    }
}
