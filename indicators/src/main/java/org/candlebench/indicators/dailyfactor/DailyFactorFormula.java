package org.candlebench.indicators.dailyfactor;

import static org.candlebench.indicators.dailyfactor.DailyFactor.EMA;
import static org.candlebench.indicators.dailyfactor.DailyFactor.SIGNAL;
import static org.candlebench.indicators.dailyfactor.DailyFactor.THRESHOLD_LEVEL;
import static org.candlebench.indicators.dailyfactor.DailyFactor.VALUE;

import java.util.List;
import java.util.Optional;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.internal.rolling.ExponentialAverage;
import org.candlebench.indicators.internal.tiles.FixedBands;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Sink;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.internal.tiles.Tiled;

final class DailyFactorFormula implements Formula, Tiled {
    static final int EMA_BARS = 14;

    private final double threshold;
    private final ExponentialAverage average = new ExponentialAverage(EMA_BARS);
    private double lastFactor;

    DailyFactorFormula(double threshold) {
        this.threshold = threshold;
    }

    @Override
    public void step(Reading bar, boolean commit) {
        if (!isValid(bar.open(), bar.high(), bar.low(), bar.close())) {
            return;
        }
        double ema = average.next(bar.close(), commit);
        double sign = Math.signum(bar.close() - ema);
        bar.set(VALUE, lastFactor);
        bar.set(EMA, ema);
        bar.set(SIGNAL, lastFactor > threshold ? 2 * sign : sign);
        if (commit) {
            lastFactor = factor(bar.open(), bar.high(), bar.low(), bar.close());
        }
    }

    @Override
    public List<Parameter<?>> shared() {
        return List.of();
    }

    @Override
    public Pass pass(List<Indicator<?>> cells, int bars, Kernels kernels) {
        return new ThresholdPass(cells, kernels);
    }

    private static boolean isValid(double open, double high, double low, double close) {
        return Double.isFinite(open) && Double.isFinite(high) && Double.isFinite(low) && Double.isFinite(close);
    }

    private static double factor(double open, double high, double low, double close) {
        return high == low ? 0 : Math.abs(open - close) / (high - low);
    }

    /** The cells share everything but the comparison with their threshold. */
    private static final class ThresholdPass implements Pass, FixedBands {
        /** Stands for a factor or a threshold of 0, so that the line keeps its sign. */
        private static final double LEAST = Double.MIN_NORMAL;

        private final FactorKernels kernels;

        private final double[] thresholds;
        private final ExponentialAverage average = new ExponentialAverage(EMA_BARS);
        private final double[] values = Tile.buffer();
        private final double[] emas = Tile.buffer();
        private final double[] signs = Tile.buffer();
        private final double[] signal = Tile.buffer();
        private double lastFactor;

        ThresholdPass(List<Indicator<?>> cells, Kernels kernels) {
            this.kernels = FactorKernels.of(kernels);

            thresholds = cells.stream()
                    .mapToDouble(cell -> cell.get(THRESHOLD_LEVEL))
                    .toArray();
        }

        @Override
        public void advance(Tile tile) {
            double[] open = tile.column(Field.OPEN);
            double[] high = tile.column(Field.HIGH);
            double[] low = tile.column(Field.LOW);
            double[] close = tile.column(Field.CLOSE);
            for (int i = 0; i < tile.length(); i++) {
                boolean valid = isValid(open[i], high[i], low[i], close[i]);
                values[i] = valid ? lastFactor : Double.NaN;
                emas[i] = valid ? average.next(close[i], true) : Double.NaN;
                signs[i] = Math.signum(close[i] - emas[i]);
                lastFactor = valid ? factor(open[i], high[i], low[i], close[i]) : lastFactor;
            }
        }

        @Override
        public void outputs(int cell, Sink sink) {
            sink.put(VALUE, values);
            sink.put(EMA, emas);
            kernels.doubledAbove(
                    signs, values, thresholds[cell], signal, sink.tile().length());
            sink.put(SIGNAL, signal);
        }

        @Override
        public Optional<FixedBands> fixedBands() {
            return Optional.of(this);
        }

        @Override
        public boolean sharesLine(int cell) {
            return true;
        }

        @Override
        public double upper(int cell) {
            return Math.max(LEAST, thresholds[cell]);
        }

        @Override
        public double lower(int cell) {
            return -upper(cell);
        }

        /** The signed factor is beyond a threshold just where the signal is beyond its band, and all cells can share it. */
        @Override
        public double[] line(int cell) {
            for (int i = 0; i < signal.length; i++) {
                signal[i] = signs[i] * (values[i] > LEAST ? values[i] : LEAST);
            }
            return signal;
        }
    }
}
