package org.candlebench.indicators.stochasticdistance;

import static org.candlebench.indicators.stochasticdistance.StochasticDistance.LENGTH1;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.LENGTH2;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.LOOKBACK_LENGTH;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.OB_LEVEL;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.OSCILLATOR;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.OS_LEVEL;
import static org.candlebench.indicators.stochasticdistance.StochasticDistance.SIGNAL;

import java.util.List;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.Extremes;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Sink;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.internal.tiles.ValidRuns;

/** The cells share the distances and their extremes. Neighbours that differ only in their levels share the oscillator. */
final class StochasticDistancePass implements Pass {
    private record Cell(int lookback, double weight, double overbought, double oversold) {}

    private final DistanceKernels kernels;
    private final BitKernels bits;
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
    private final double[] previous = Tile.buffer();
    private final double[] signal = Tile.buffer();
    private double[] runs = {};
    private int length;

    StochasticDistancePass(List<Indicator<?>> settings, int bars, Kernels kernels) {
        this.kernels = DistanceKernels.of(kernels);
        bits = kernels.bits();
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
        double[] close = tile.column(Field.CLOSE);
        tile.lagged(Field.CLOSE, lag, earlier);
        runs = validRuns.advance(close, close, length);
        kernels.changes(close, earlier, distances, signs, length);
        extremes.advance(distances, distances, length);
    }

    @Override
    public void outputs(int index, Sink sink) {
        refreshOscillator(index);
        sink.put(OSCILLATOR, oscillator);
        if (sink.wants(SIGNAL)) {
            Cell cell = cells.get(index);
            kernels.leads(d, oscillator, previous, cell.overbought(), cell.oversold(), signal, length);
            sink.put(SIGNAL, signal);
        }
    }

    @Override
    public void signals(int index, Tile tile, Signals signals) {
        if (refreshOscillator(index)) {
            bits.outside(oscillator, 0, 0, signals.positive, signals.negative, length);
        }
        Cell cell = cells.get(index);
        bits.outside(oscillator, cell.overbought(), cell.oversold(), signals.above, signals.below, length);
    }

    /** Brings the oscillator to this cell, and tells whether it differs from the last cell's. */
    private boolean refreshOscillator(int index) {
        Cell cell = cells.get(index);
        if (index == 0 || cells.get(index - 1).lookback() != cell.lookback()) {
            kernels.signedSize(
                    distances, signs, extremes.span(cell.lookback()), runs, (double) cell.lookback() + lag, d, length);
        } else if (cells.get(index - 1).weight() == cell.weight()) {
            return false;
        }
        double weight = cell.weight();
        double last = lasts[index];
        for (int i = 0; i < length; i++) {
            previous[i] = Double.isNaN(last) ? 0 : last;
            last = StochasticDistanceFormula.smoothed(d[i], last, weight);
            oscillator[i] = last;
        }
        lasts[index] = last;
        return true;
    }
}
