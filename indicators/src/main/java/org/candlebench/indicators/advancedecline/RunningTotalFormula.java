package org.candlebench.indicators.advancedecline;

import static org.candlebench.indicators.advancedecline.AdvanceDeclineLine.SOURCE;
import static org.candlebench.indicators.advancedecline.AdvanceDeclineLine.VALUES;

import java.util.Arrays;
import java.util.List;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.internal.tiles.Tiled;

final class RunningTotalFormula implements Formula, Tiled {
    private final Field[] fields;
    private double total;

    RunningTotalFormula(List<Field> fields) {
        this.fields = fields.toArray(Field[]::new);
    }

    @Override
    public void step(Reading bar, boolean commit) {
        double sum = 0;
        for (Field field : fields) {
            sum += switch (field) {
                case OPEN -> bar.open();
                case HIGH -> bar.high();
                case LOW -> bar.low();
                case CLOSE -> bar.close();
                case VOLUME -> bar.volume();
            };
        }
        boolean valid = Double.isFinite(sum);
        double next = valid ? total + sum / fields.length : 0;
        bar.set(VALUES, valid ? next : Double.NaN);
        total = commit ? next : total;
    }

    @Override
    public List<Parameter<?>> shared() {
        return List.of(SOURCE);
    }

    @Override
    public Pass pass(List<Indicator<?>> cells, int bars, Kernels kernels) {
        TotalKernels sums = TotalKernels.of(kernels);
        double[] totals = new double[cells.size()];
        double[] series = Tile.buffer();
        return (cell, sink) -> {
            if (sink.wants(VALUES)) {
                Tile tile = sink.tile();
                boolean plain = fields.length == 1;
                totals[cell] = sums.runningTotal(
                        plain ? tile.candles().column(fields[0]) : means(tile, series),
                        plain ? tile.from() : 0,
                        totals[cell],
                        sink.array(VALUES),
                        sink.offset(),
                        tile.length());
            }
        };
    }

    /** Loops this simple are vectorised by the JIT itself. */
    private double[] means(Tile tile, double[] series) {
        Arrays.fill(series, 0);
        for (Field field : fields) {
            double[] column = tile.column(field);
            for (int i = 0; i < series.length; i++) {
                series[i] += column[i];
            }
        }
        for (int i = 0; i < series.length; i++) {
            series[i] /= fields.length;
        }
        return series;
    }
}
