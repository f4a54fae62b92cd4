package org.candlebench.indicators.bullsvbears;

import static org.candlebench.indicators.bullsvbears.BullsVBears.BEAR;
import static org.candlebench.indicators.bullsvbears.BullsVBears.BEARISH_SIGNAL;
import static org.candlebench.indicators.bullsvbears.BullsVBears.BULL;
import static org.candlebench.indicators.bullsvbears.BullsVBears.BULLISH_SIGNAL;
import static org.candlebench.indicators.bullsvbears.BullsVBears.CALCULATION_METHOD;
import static org.candlebench.indicators.bullsvbears.BullsVBears.LOWER;
import static org.candlebench.indicators.bullsvbears.BullsVBears.MA;
import static org.candlebench.indicators.bullsvbears.BullsVBears.NORMALIZED_BARS_BACK;
import static org.candlebench.indicators.bullsvbears.BullsVBears.RAW_ROLLING_PERIOD;
import static org.candlebench.indicators.bullsvbears.BullsVBears.RAW_THRESHOLD_PERCENTILE;
import static org.candlebench.indicators.bullsvbears.BullsVBears.THRESHOLD_LEVEL;
import static org.candlebench.indicators.bullsvbears.BullsVBears.UPPER;
import static org.candlebench.indicators.bullsvbears.BullsVBears.VALUE;
import static org.candlebench.indicators.bullsvbears.BullsVBears.ZERO_CROSS_DOWN;
import static org.candlebench.indicators.bullsvbears.BullsVBears.ZERO_CROSS_UP;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.internal.rolling.MovingAverage;
import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.Extremes;
import org.candlebench.indicators.internal.tiles.FixedBands;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Sink;
import org.candlebench.indicators.internal.tiles.Tile;
import org.jspecify.annotations.Nullable;

/** The cells share the average, the legs and their extremes. Neighbours with the same window share the value too. */
final class BullsVBearsPass implements Pass, FixedBands {
    private static final int STALE = -1;
    private static final double[] ZEROS = Tile.buffer();

    private final LegKernels kernels;
    private final BitKernels bits;
    private final boolean normalized;
    private final int[] windows;
    /** The threshold, or in raw mode the percentile. */
    private final double[] levels;

    private final double[] lastValues;
    private final MovingAverage average;
    /** Of the bull leg, or in raw mode of the value. */
    private final Extremes firstExtremes;

    private final Extremes bearExtremes;
    private final double[] ma = Tile.buffer();
    private final double[] bull = Tile.buffer();
    private final double[] bear = Tile.buffer();
    private final double[] value = Tile.buffer();
    private final double[] upper = Tile.buffer();
    private final double[] lower = Tile.buffer();
    private final double[] previous = Tile.buffer();
    private final double[] flags = Tile.buffer();
    private final @Nullable VectorLegSieve sieve;
    private boolean sieveIsReady;
    private int length;
    private int valueWindow;

    BullsVBearsPass(List<Indicator<?>> cells, int bars, Kernels kernels) {
        this.kernels = LegKernels.of(kernels);
        bits = kernels.bits();
        normalized = cells.get(0).get(CALCULATION_METHOD) == BullsVBears.Method.NORMALIZED;
        Parameter<Integer> window = normalized ? NORMALIZED_BARS_BACK : RAW_ROLLING_PERIOD;
        Parameter<Double> level = normalized ? THRESHOLD_LEVEL : RAW_THRESHOLD_PERCENTILE;
        windows = cells.stream().mapToInt(cell -> cell.get(window)).toArray();
        levels = cells.stream().mapToDouble(cell -> cell.get(level)).toArray();
        lastValues = cells.stream().mapToDouble(cell -> Double.NaN).toArray();
        average = BullsVBearsFormula.averageOf(cells.get(0));
        int longest = Extremes.longest(cells, window, bars);
        firstExtremes = new Extremes(longest, kernels.windows());
        bearExtremes = new Extremes(normalized ? longest : 1, kernels.windows());
        sieve = normalized && bits.usesMasks() && VectorLegSieve.pays(windows)
                ? new VectorLegSieve(bull, firstExtremes, bear, bearExtremes, longest)
                : null;
    }

    @Override
    public void advance(Tile tile) {
        length = tile.length();
        valueWindow = STALE;
        sieveIsReady = false;
        average.fill(tile.column(Field.CLOSE), ma, length);
        kernels.legs(tile.column(Field.HIGH), tile.column(Field.LOW), ma, bull, bear, value, length);
        if (normalized) {
            firstExtremes.advance(bull, bull, length);
            bearExtremes.advance(bear, bear, length);
        } else {
            firstExtremes.advance(value, value, length);
        }
    }

    @Override
    public Optional<FixedBands> fixedBands() {
        return normalized ? Optional.of(this) : Optional.empty();
    }

    @Override
    public boolean sharesLine(int cell) {
        return windows[cell] == windows[cell - 1];
    }

    @Override
    public double upper(int cell) {
        return levels[cell];
    }

    @Override
    public double lower(int cell) {
        return -levels[cell];
    }

    @Override
    public double[] line(int cell) {
        refreshValue(cell);
        return value;
    }

    @Override
    public void markAlone(int cell, BitKernels marker, Signals signals, int bars) {
        if (sieve == null) {
            FixedBands.super.markAlone(cell, marker, signals, bars);
        } else {
            if (!sieveIsReady) {
                sieve.advance(bars);
                sieveIsReady = true;
            }
            sieve.mark(windows[cell], levels[cell], signals);
        }
    }

    /** Only the raw method has bands that move, and its cells all share the value. */
    @Override
    public void signals(int cell, Tile tile, Signals signals) {
        if (cell == 0) {
            bits.outside(value, 0, 0, signals.positive, signals.negative, length);
        }
        fillBands(cell);
        bits.outside(value, upper, lower, signals.above, signals.below, length);
    }

    @Override
    public void outputs(int cell, Sink sink) {
        refreshValue(cell);
        sink.put(VALUE, value);
        sink.put(BULL, bull);
        sink.put(BEAR, bear);
        sink.put(MA, ma);
        if (sink.wants(UPPER) || sink.wants(LOWER) || sink.wants(BULLISH_SIGNAL) || sink.wants(BEARISH_SIGNAL)) {
            fillBands(cell);
            sink.put(UPPER, upper);
            sink.put(LOWER, lower);
            kernels.flag(value, value, upper, flags, length);
            sink.put(BULLISH_SIGNAL, flags);
            kernels.flag(value, lower, value, flags, length);
            sink.put(BEARISH_SIGNAL, flags);
        }
        if (sink.wants(ZERO_CROSS_UP) || sink.wants(ZERO_CROSS_DOWN)) {
            fillPrevious(cell);
            kernels.crossing(value, previous, 1, flags, length);
            sink.put(ZERO_CROSS_UP, flags);
            kernels.crossing(value, previous, -1, flags, length);
            sink.put(ZERO_CROSS_DOWN, flags);
        }
    }

    private void refreshValue(int cell) {
        if (normalized && windows[cell] != valueWindow) {
            valueWindow = windows[cell];
            kernels.scaledLess(bear, bearExtremes.window(valueWindow), ZEROS, value, length);
            kernels.scaledLess(bull, firstExtremes.window(valueWindow), value, value, length);
        }
    }

    private void fillBands(int cell) {
        double level = levels[cell];
        if (normalized) {
            Arrays.fill(upper, level);
            Arrays.fill(lower, 0 - level);
        } else {
            kernels.bands(firstExtremes.window(windows[cell]), level / 100, (100 - level) / 100, upper, lower, length);
        }
    }

    private void fillPrevious(int cell) {
        double last = lastValues[cell];
        for (int i = 0; i < length; i++) {
            previous[i] = last;
            last = Double.isNaN(value[i]) ? last : value[i];
        }
        lastValues[cell] = last;
    }
}
