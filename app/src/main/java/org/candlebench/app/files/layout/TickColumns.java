package org.candlebench.app.files.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.report.Notice;

/** Finds the price and the size of trades and quotes whose columns have no names. */
final class TickColumns {
    private final TableHead sample;
    private final Layout layout;

    TickColumns(TableHead sample, Layout layout) {
        this.sample = sample;
        this.layout = layout;
    }

    /** Tells whether it found them. A price hardly moves from tick to tick, a size does, and a number only ever rises. */
    boolean take(List<Integer> numeric) {
        List<Integer> values =
                numeric.stream().filter(column -> !isSerial(column)).toList();
        List<Integer> steady = values.stream().filter(this::isSteady).toList();
        if (steady.isEmpty() || Spacing.of(sample, layout.time) == Spacing.REGULAR) {
            return false;
        }
        List<Integer> prices = steady.stream()
                .filter(column -> Numbers.areMostlyNear(numbers(column), numbers(steady.get(0)), 0.05))
                .toList();
        boolean quotes = prices.size() == 2;
        int price = quotes
                ? Collections.min(
                        prices,
                        Comparator.comparingDouble(
                                column -> DoubleStream.of(numbers(column)).sum()))
                : prices.get(0);
        Arrays.fill(layout.prices, price);
        List<Integer> sizes = values.stream()
                .filter(column -> !prices.contains(column)
                        && DoubleStream.of(numbers(column)).anyMatch(size -> size > 0))
                .toList();
        // With a size for each side, they come in the order of the prices.
        int place = quotes && sizes.size() > 1 ? prices.indexOf(price) : 0;
        layout.volume = sizes.isEmpty() ? -1 : sizes.get(place);
        layout.notices.add(Notice.of("The columns have no known names; their values show column " + (price + 1)
                + " to be the " + (quotes ? "bid" : "price")
                + (layout.volume < 0 ? "" : " and column " + (layout.volume + 1) + " the size")));
        return true;
    }

    private boolean isSerial(int column) {
        double[] values = numbers(column);
        double direction = Math.signum(values[values.length - 1] - values[0]);
        return direction != 0
                && IntStream.range(1, values.length)
                        .allMatch(row -> values[row] == Math.rint(values[row])
                                && (values[row] - values[row - 1]) * direction > 0);
    }

    private boolean isSteady(int column) {
        double[] values = numbers(column);
        long moves = IntStream.range(1, values.length)
                .filter(row -> values[row] != values[row - 1])
                .count();
        long small = IntStream.range(1, values.length)
                .filter(row -> values[row] != values[row - 1] && Math.abs(values[row] / values[row - 1] - 1) < 0.03)
                .count();
        return moves > 0 && small >= 0.6 * moves;
    }

    private double[] numbers(int column) {
        return sample.numbers(column, layout.decimal);
    }
}
