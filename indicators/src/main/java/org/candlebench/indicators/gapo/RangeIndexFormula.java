package org.candlebench.indicators.gapo;

import static org.candlebench.indicators.gapo.GopalakrishnanRangeIndex.LENGTH;
import static org.candlebench.indicators.gapo.GopalakrishnanRangeIndex.VALUES;

import java.util.List;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.internal.rolling.RollingExtreme;
import org.candlebench.indicators.internal.tiles.Extremes;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Sink;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.internal.tiles.Tiled;
import org.candlebench.indicators.internal.tiles.ValidRuns;

final class RangeIndexFormula implements Formula, Tiled {
    private final int length;
    private final double logLength;
    private final RollingExtreme highest;
    private final RollingExtreme lowest;
    private long run;

    RangeIndexFormula(int length) {
        this.length = length;
        logLength = Math.log(length);
        highest = RollingExtreme.highest(length);
        lowest = RollingExtreme.lowest(length);
    }

    @Override
    public void step(Reading bar, boolean commit) {
        long nextRun = Double.isFinite(bar.high()) && Double.isFinite(bar.low()) ? run + 1 : 0;
        double range = highest.next(bar.high(), commit) - lowest.next(bar.low(), commit);
        if (nextRun >= length && range > 0) {
            bar.set(VALUES, Math.log(range) / logLength);
        }
        run = commit ? nextRun : run;
    }

    @Override
    public List<Parameter<?>> shared() {
        return List.of();
    }

    @Override
    public Pass pass(List<Indicator<?>> cells, int bars, Kernels kernels) {
        return new LengthsPass(cells, bars, kernels);
    }

    /** One table of extremes serves every length. */
    private static final class LengthsPass implements Pass {
        private final RangeKernels kernels;
        private final int[] lengths;
        private final Extremes extremes;
        private final ValidRuns validRuns;
        private final double[] values = Tile.buffer();
        private double[] runs = {};

        LengthsPass(List<Indicator<?>> cells, int bars, Kernels kernels) {
            this.kernels = RangeKernels.of(kernels);
            lengths = cells.stream().mapToInt(cell -> cell.get(LENGTH)).toArray();
            int longest = Extremes.longest(cells, LENGTH, bars);
            extremes = new Extremes(longest, kernels.windows());
            validRuns = new ValidRuns(longest, kernels.windows());
        }

        @Override
        public void advance(Tile tile) {
            runs = validRuns.advance(tile.column(Field.LOW), tile.column(Field.HIGH), tile.length());
            extremes.advance(tile.column(Field.LOW), tile.column(Field.HIGH), tile.length());
        }

        @Override
        public void outputs(int cell, Sink sink) {
            kernels.logRange(
                    extremes.span(lengths[cell]),
                    runs,
                    lengths[cell],
                    values,
                    sink.tile().length());
            sink.put(VALUES, values);
        }
    }
}
