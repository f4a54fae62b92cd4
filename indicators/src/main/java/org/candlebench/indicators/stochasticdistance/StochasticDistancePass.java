package org.candlebench.indicators.stochasticdistance;

import static org.candlebench.indicators.stochasticdistance.StochasticDistance.LENGTH1;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.LENGTH2;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.LOOKBACK_LENGTH;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.OB_LEVEL;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.OSCILLATOR;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.OS_LEVEL;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.SIGNAL;

import java.util.List;
import java.util.Optional;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.Extremes;
import org.candlebench.indicators.internal.tiles.FixedBands;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Sink;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.internal.tiles.ValidRuns;

/** The cells share the distances and their extremes. Neighbours that differ only in their levels share the oscillator. */
final class StochasticDistancePass implements Pass, FixedBands {
    private record Cell(int lookback, double weight, double overbought, double oversold) {}

    private final DistanceKernels kernels;

    private final int lag;
    private final List<Cell> cells;
    private final double[] lasts;
    private final Extremes extremes;
    private final ValidRuns validRuns;
    private final double[] earlier = Tile.buffer();
    private final double[] distances = Tile.buffer();
    private final double[] signs = Tile.buffer();
    private final double[] d = Tile.buffer();
    private final double[] oscillator = Tile.buffer();
    private final double[] nextD = Tile.buffer();
    private final double[] nextOscillator = Tile.buffer();
    private final double[] previous = Tile.buffer();
    private final double[] signal = Tile.buffer();
    private double[] runs = {};
    private int length;
    /** The cell whose line is in {@code nextOscillator}. */
    private int pairedWith;
    /** The lookback whose sizes are in {@code d}. */
    private int sizesOf;

    StochasticDistancePass(List<Indicator<?>> settings, int bars, Kernels kernels) {
        this.kernels = DistanceKernels.of(kernels);

        lag = settings.get(0).get(LENGTH1);
        cells = settings.stream()
                .map(cell -> new Cell(
                        cell.get(LOOKBACK_LENGTH),
                        StochasticDistanceFormula.weight(cell.get(LENGTH2)),
                        cell.get(OB_LEVEL),
                        cell.get(OS_LEVEL)))
                .toList();
        lasts = cells.stream().mapToDouble(cell -> Double.NaN).toArray();
        int longest = Extremes.longest(settings, LOOKBACK_LENGTH, bars);
        extremes = new Extremes(longest, kernels.windows());
        validRuns = new ValidRuns((long) longest + lag, kernels.windows());
    }

    @Override
    public void advance(Tile tile) {
        length = tile.length();
        pairedWith = -1;
        sizesOf = -1;
        double[] close = tile.column(Field.CLOSE);
        tile.lagged(Field.CLOSE, lag, earlier);
        runs = validRuns.advance(close, close, length);
        kernels.changes(close, earlier, distances, signs, length);
        extremes.advance(distances, distances, length);
    }

    @Override
    public void outputs(int index, Sink sink) {
        if (index == 0 || !sharesLine(index)) {
            double before = lasts[index];
            line(index);
            if (sink.wants(SIGNAL)) {
                fillPrevious(before);
            }
        }
        sink.put(OSCILLATOR, oscillator);
        if (sink.wants(SIGNAL)) {
            Cell cell = cells.get(index);
            kernels.leads(d, oscillator, previous, cell.overbought(), cell.oversold(), signal, length);
            sink.put(SIGNAL, signal);
        }
    }

    @Override
    public Optional<FixedBands> fixedBands() {
        return Optional.of(this);
    }

    @Override
    public boolean sharesLine(int index) {
        return cells.get(index - 1).lookback() == cells.get(index).lookback()
                && cells.get(index - 1).weight() == cells.get(index).weight();
    }

    @Override
    public double upper(int index) {
        return cells.get(index).overbought();
    }

    @Override
    public double lower(int index) {
        return cells.get(index).oversold();
    }

    @Override
    public double[] line(int index) {
        refreshSizes(index);
        smooth(index);
        return oscillator;
    }

    /** Each step of a line waits for the one before, so two lines side by side take little longer than one. */
    @Override
    public void markAlone(int index, BitKernels bits, Signals signals, int bars) {
        double[] line = oscillator;
        if (index == pairedWith) {
            line = nextOscillator;
        } else if (index + 1 < cells.size() && (index + 2 == cells.size() || !sharesLine(index + 2))) {
            pairedWith = index + 1;
            refreshSizes(index);
            smoothPair(index, cells.get(pairedWith).lookback() == sizesOf ? d : fillSizes(pairedWith, nextD));
        } else {
            line(index);
        }
        bits.outside(line, 0, 0, signals.positive, signals.negative, bars);
        bits.outside(line, upper(index), lower(index), signals.above, signals.below, bars);
    }

    private void refreshSizes(int index) {
        if (sizesOf != cells.get(index).lookback()) {
            sizesOf = cells.get(index).lookback();
            fillSizes(index, d);
        }
    }

    private double[] fillSizes(int index, double[] sizes) {
        int lookback = cells.get(index).lookback();
        kernels.signedSize(distances, signs, extremes.window(lookback), runs, (double) lookback + lag, sizes, length);
        return sizes;
    }

    private void smooth(int index) {
        double weight = cells.get(index).weight();
        double last = lasts[index];
        for (int i = 0; i < length; i++) {
            last = StochasticDistanceFormula.smoothed(d[i], last, weight);
            oscillator[i] = last;
        }
        lasts[index] = last;
    }

    private void smoothPair(int index, double[] nextSizes) {
        double weight = cells.get(index).weight();
        double nextWeight = cells.get(index + 1).weight();
        double last = lasts[index];
        double nextLast = lasts[index + 1];
        for (int i = 0; i < length; i++) {
            last = StochasticDistanceFormula.smoothed(d[i], last, weight);
            nextLast = StochasticDistanceFormula.smoothed(nextSizes[i], nextLast, nextWeight);
            oscillator[i] = last;
            nextOscillator[i] = nextLast;
        }
        lasts[index] = last;
        lasts[index + 1] = nextLast;
    }

    private void fillPrevious(double before) {
        for (int i = 0; i < length; i++) {
            double last = i == 0 ? before : oscillator[i - 1];
            previous[i] = Double.isNaN(last) ? 0 : last;
        }
    }
}
