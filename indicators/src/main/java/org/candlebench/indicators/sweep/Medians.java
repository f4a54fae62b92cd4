package org.candlebench.indicators.sweep;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.candlebench.indicators.internal.engine.Workers;
import org.candlebench.indicators.internal.scoring.Totals;

/** Each score's median over the symbols that have it. Immutable. */
final class Medians {
    /** How many values are sorted at a time, by one thread. */
    private static final int CHUNK = 1 << 21;

    private static final int MOST_THREADS = 4;

    final Basket basket;

    /** Why a symbol has no score at all, by its name. */
    final Map<String, String> leftOut;

    private final int cells;
    private final List<Metric> metrics;

    /** By metric, part and cell, as in a symbol's {@link #row}. */
    private final double[] medians;

    private final double[] symbols;
    private final double[] gaining;

    Medians(
            Basket basket,
            Map<String, String> leftOut,
            int cells,
            boolean account,
            Store store,
            List<Store.Place> rows) {
        this.basket = basket;
        this.leftOut = leftOut;
        this.cells = cells;
        metrics = metrics(account);
        medians = new double[2 * metrics.size() * cells];
        symbols = new double[2 * cells];
        gaining = new double[2 * cells];
        int width = Math.min(medians.length, Math.max(64, Math.min(512, CHUNK / Math.max(1, rows.size()))));
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        Workers.run(threads, threads, thread -> {
            double[][] values = new double[width][rows.size()];
            for (int first = thread * width; first < medians.length; first += threads * width) {
                reduce(store, rows, first, Math.min(width, medians.length - first), values);
            }
        });
    }

    /** One symbol's scores, as they are stored. */
    static byte[] row(Scores scores) {
        List<Metric> kept = metrics(scores.hasAccount());
        int cells = scores.grid().size();
        byte[] bytes = new byte[2 * kept.size() * cells * Double.BYTES];
        DoubleBuffer row = Store.view(bytes).asDoubleBuffer();
        for (Part part : Part.values()) {
            for (int cell = 0; cell < cells; cell++) {
                Totals totals = scores.totals(cell, scores.span(part)).orElse(null);
                for (int metric = 0; metric < kept.size(); metric++) {
                    row.put((2 * metric + part.block()) * cells + cell, scores.valueOf(totals, kept.get(metric)));
                }
            }
        }
        return bytes;
    }

    double get(int cell, Part part, Metric metric) {
        int at = part.block() * cells + Objects.checkIndex(cell, cells);
        if (metric instanceof BasketScore) {
            return metric == BasketScore.SYMBOLS ? symbols[at] : gaining[at] / symbols[at];
        }
        return medians[2 * metrics.indexOf(metric) * cells + at];
    }

    private static List<Metric> metrics(boolean account) {
        return account ? Metric.all() : List.of(Score.values());
    }

    private void reduce(Store store, List<Store.Place> rows, int first, int count, double[][] values) {
        int[] counts = new int[count];
        for (Store.Place place : rows) {
            DoubleBuffer row =
                    store.get(place, first * Double.BYTES, count * Double.BYTES).asDoubleBuffer();
            for (int i = 0; i < count; i++) {
                double value = row.get(i);
                values[i][counts[i]] = value;
                counts[i] += Double.isNaN(value) ? 0 : 1;
            }
        }
        for (int i = 0; i < count; i++) {
            medians[first + i] = Statistics.median(values[i], counts[i]);
            // The returns come first.
            if (first + i < symbols.length) {
                symbols[first + i] = counts[i];
                gaining[first + i] = (double) Arrays.stream(values[i], 0, counts[i])
                        .filter(value -> value > 0)
                        .count();
            }
        }
    }
}
