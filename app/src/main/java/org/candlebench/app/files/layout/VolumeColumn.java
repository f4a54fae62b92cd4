package org.candlebench.app.files.layout;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.app.files.cells.ColumnName.Meaning;
import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.cells.Words;

/** Finds the volume once the prices are known: by its name, else by its place. Of two, it takes the base asset's. */
final class VolumeColumn {
    private final TableHead sample;
    private final Header header;
    private final Layout layout;

    VolumeColumn(TableHead sample, Header header, Layout layout) {
        this.sample = sample;
        this.header = header;
        this.layout = layout;
    }

    /**
     * Sets the layout's volume and tick volume.
     *
     * @param set the set of prices that was taken, of all the file's {@code sets}
     * @param unknown the numeric columns whose names say nothing
     * @param values the columns that could be one of a bar's values
     */
    void find(String set, List<String> sets, List<Integer> unknown, Stream<Integer> values) {
        List<Integer> named = header.columns(Meaning.VOLUME).stream()
                .filter(column -> sets.isEmpty()
                        || header.names().get(column).qualifier().equals(set)
                        || !sets.contains(header.names().get(column).qualifier()))
                .sorted(Comparator.comparingInt(
                        column -> volumeRank(header.names().get(column).qualifier(), set)))
                .toList();
        List<Integer> ticks = header.columns(Meaning.TICK_VOLUME);
        if (!named.isEmpty()) {
            layout.volume = Stream.concat(
                            named.stream(), unknown.stream().filter(column -> givesAveragePrice(named.get(0), column)))
                    .filter(column -> isBaseOf(column, named.get(0)))
                    .findFirst()
                    .orElse(named.get(0));
            layout.tickVolume = ticks.isEmpty() ? -1 : ticks.get(0);
        } else if (!ticks.isEmpty()) {
            layout.volume = ticks.get(0);
        } else if (layout.knownPrices != null) {
            layout.volume = values.filter(column -> column > layout.prices[3]
                            && header.meaning(column) == Meaning.UNKNOWN
                            && !isAveragePrice(sample.numbers(column, layout.decimal)))
                    .findFirst()
                    .orElse(-1);
        }
        if (layout.declines >= 0 || IntStream.of(layout.prices).anyMatch(column -> column == layout.volume)) {
            layout.volume = -1;
        }
    }

    /** Some vendors put a mean price between the prices and the volume. No volume lies within every bar's range. */
    private boolean isAveragePrice(double[] values) {
        List<double[]> prices = IntStream.of(layout.prices)
                .mapToObj(price -> sample.numbers(price, layout.decimal))
                .toList();
        long within = IntStream.range(0, values.length)
                .filter(row -> prices.stream().anyMatch(price -> price[row] <= values[row])
                        && prices.stream().anyMatch(price -> price[row] >= values[row]))
                .count();
        return values.length >= 3 && within > 0.9 * values.length;
    }

    /** An unnamed column needs this stricter proof, as a count of trades times the price can come near the volume by chance. */
    private boolean givesAveragePrice(int quote, int base) {
        double[] values = sample.numbers(quote, layout.decimal);
        double[] amounts = sample.numbers(base, layout.decimal);
        return isAveragePrice(IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] / amounts[i])
                .toArray());
    }

    private static int volumeRank(String qualifier, String set) {
        return qualifier.equals(set)
                ? 0
                : qualifier.isEmpty()
                        ? 1
                        : Words.split(qualifier).stream().anyMatch(word -> Words.has("quote", word)) ? 3 : 2;
    }

    /** Whether one volume is another times the price. Near a price of 1 that says nothing, and the names decide. */
    private boolean isBaseOf(int base, int quote) {
        double[] amounts = sample.numbers(base, layout.decimal);
        double[] values = sample.numbers(quote, layout.decimal);
        double[] close = sample.numbers(layout.prices[3], layout.decimal);
        return !Numbers.areMostlyNear(amounts, values, 0.3)
                && Numbers.areMostlyNear(
                        IntStream.range(0, close.length)
                                .mapToDouble(i -> amounts[i] * close[i])
                                .toArray(),
                        values,
                        0.2);
    }
}
