package org.candlebench.app.files.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.cells.Stamps;
import org.candlebench.app.files.options.Role;
import org.candlebench.app.files.tables.Table;

/** Finds a column of symbols that its name does not give away. */
public final class SymbolColumn {
    private static final int MOST_CELLS = 1_000_000;

    private SymbolColumn() {}

    /** The first unused column in which a symbol stands, or -1. */
    public static int holding(String symbol, Table table, Layout layout) throws IOException {
        List<Integer> unused = unused(layout);
        int[] found = {-1};
        table.visit(row -> {
            if (row.line() >= layout.firstDataLine) {
                found[0] = unused.stream()
                        .filter(column -> SymbolChoice.matches(row.cell(column), symbol))
                        .findFirst()
                        .orElse(-1);
            }
            return found[0] < 0;
        });
        return found[0];
    }

    /**
     * The first unused column with few values that tells rows of the same time apart, or -1.
     *
     * @param numbersToo whether so many times repeat that even a column of numbers cannot tell them apart by chance
     */
    public static int explainingRepeats(Table table, Layout layout, boolean numbersToo) throws IOException {
        List<Integer> unused = unused(layout);
        Map<String, List<Row>> byTime = new HashMap<>();
        int[] rows = {0};
        if (!unused.isEmpty()) {
            TimeFormat.Parser times = layout.time.new Parser();
            table.visit(row -> {
                if (row.line() >= layout.firstDataLine && times.read(row) != Stamps.INVALID) {
                    byTime.computeIfAbsent(layout.time.text(row), time -> new ArrayList<>())
                            .add(row);
                    rows[0]++;
                }
                return (long) rows[0] * layout.widest < MOST_CELLS;
            });
        }
        for (int column : unused) {
            Set<String> values = byTime.values().stream()
                    .flatMap(List::stream)
                    .map(row -> row.cell(column))
                    .collect(Collectors.toSet());
            long toldApart = byTime.values().stream()
                    .mapToLong(same -> same.stream()
                            .map(row -> row.cell(column))
                            .distinct()
                            .count())
                    .sum();
            long repeats = (long) rows[0] - byTime.size();
            boolean fewNames = 2 * values.size() <= rows[0]
                    && (numbersToo || values.stream().noneMatch(Numbers::isNumber));
            if (fewNames && repeats > 0 && 10 * (rows[0] - toldApart) <= repeats) {
                return column;
            }
        }
        return -1;
    }

    /** The first unused column of words under which a few ticks have prices far apart, or -1. */
    public static int partingPrices(Table table, Layout layout) throws IOException {
        List<Row> rows = TableHead.of(table).rows();
        for (int column : unused(layout)) {
            List<DoubleSummaryStatistics> groups = List.copyOf(rows.stream()
                    .filter(row -> !Numbers.isNumber(row.cell(column)))
                    .collect(Collectors.groupingBy(
                            row -> row.cell(column),
                            Collectors.summarizingDouble(row -> row.number(layout.prices[3], layout.decimal))))
                    .values());
            if (2 * groups.size() <= rows.size()
                    && groups.stream()
                            .anyMatch(low -> groups.stream()
                                    .anyMatch(high -> high.getMin() > 1.02 * low.getMax()
                                            && low.getMax() > 0
                                            && low.getCount() > 1
                                            && high.getCount() > 1))) {
                return column;
            }
        }
        return -1;
    }

    private static List<Integer> unused(Layout layout) {
        List<Role> roles = layout.roles();
        return IntStream.range(0, roles.size())
                .filter(column -> roles.get(column) == Role.SKIP)
                .boxed()
                .toList();
    }
}
