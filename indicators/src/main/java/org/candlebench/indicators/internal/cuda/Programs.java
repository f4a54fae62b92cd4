package org.candlebench.indicators.internal.cuda;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.ad.AccumulationDistribution;
import org.candlebench.indicators.advancedecline.AdvanceDeclineLine;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.dailyfactor.DailyFactor;
import org.candlebench.indicators.fvg.FvgPositioningAverage;
import org.candlebench.indicators.gapo.GopalakrishnanRangeIndex;
import org.candlebench.indicators.stochasticdistance.StochasticDistance;

/** Each indicator's launches. The comments in its kernels' file give the meaning of its settings and buffers. */
final class Programs {
    static final Map<Class<?>, Program> BY_INDICATOR = Map.of(
            FvgPositioningAverage.class,
            new Gaps(),
            BullsVBears.class,
            new Bulls(),
            StochasticDistance.class,
            new Distance(),
            DailyFactor.class,
            new Daily(),
            GopalakrishnanRangeIndex.class,
            new RangeIndex(),
            AccumulationDistribution.class,
            new Total(List.of()),
            AdvanceDeclineLine.class,
            new Total(List.of(AdvanceDeclineLine.SOURCE)));

    /** More than any of the kernels' state structs. */
    private static final long STATE_BYTES = 64;

    private Programs() {}

    private static double[] values(Indicator<?> cell, Parameter<?>... parameters) {
        return Stream.of(parameters)
                .mapToDouble(parameter -> Launch.number(cell, parameter))
                .toArray();
    }

    private static final class Bulls implements Program {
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
            Buffer states = launch.arena.zeros(STATE_BYTES * groups);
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

    private static final class Gaps implements Program {
        private static final int TOTAL_BYTES = 2 * Double.BYTES;
        private static final int MARK_BYTES = 2 * Integer.BYTES;

        @Override
        public List<Parameter<?>> shared() {
            return List.of(FvgPositioningAverage.ATR_MULTIPLIER);
        }

        @Override
        public double[] settings(Indicator<?> cell) {
            return values(cell, FvgPositioningAverage.LOOKBACK, FvgPositioningAverage.LOOKBACK_TYPE);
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
            Buffer states = launch.arena.zeros(STATE_BYTES * groups);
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

    private static final class Distance implements Program {
        @Override
        public List<Parameter<?>> shared() {
            return List.of(StochasticDistance.LENGTH1);
        }

        @Override
        public double[] settings(Indicator<?> cell) {
            return values(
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

    private static final class Daily implements Program {
        @Override
        public List<Parameter<?>> shared() {
            return List.of();
        }

        @Override
        public double[] settings(Indicator<?> cell) {
            return values(cell, DailyFactor.THRESHOLD_LEVEL);
        }

        @Override
        public int groupBytesPerBar() {
            return 2 * Double.BYTES;
        }

        @Override
        public Consumer<Chunk> start(Launch launch) {
            List<Object> candles = launch.resident.columns();
            Buffer state = launch.arena.zeros(STATE_BYTES);
            Buffer series = launch.arena.doubles(2L * launch.bars);
            return chunk -> {
                launch.device.launch(Kernel.DAILY_SERIES, 1, candles, chunk.from(), chunk.length(), state, series);
                launch.device.launch(
                        Kernel.DAILY_VALUES,
                        launch.cellsAndBars(chunk),
                        candles,
                        launch.of(chunk),
                        chunk.sink(),
                        series);
            };
        }
    }

    private static final class RangeIndex implements Program {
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

    /** The Advance/Decline Line, which has a source and restarts at a break; or with no source, the A/D line. */
    private record Total(List<Parameter<?>> shared) implements Program {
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
                            Kernel.TOTAL_STEP,
                            chunk.length(),
                            chunk.from(),
                            chunk.length(),
                            fields != 0,
                            back,
                            runs,
                            sums);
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
}
