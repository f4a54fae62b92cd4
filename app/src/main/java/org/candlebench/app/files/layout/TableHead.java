package org.candlebench.app.files.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.candlebench.app.files.cells.Cells;
import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.tables.Table;

/**
 * The start of a table, parted into header and data.
 *
 * @param above the rows before the data, without blank ones
 * @param rows the first rows of data
 * @param width how many cells such a row has
 */
public record TableHead(List<Row> above, List<Row> rows, int width) {
    private static final int ROWS = 300;
    private static final int MOST_LINES = 20_000;
    private static final int MOST_CHARACTERS = 8 << 20;

    /** A row of data has a time in the usual column and most of the usual numbers. */
    public static TableHead of(Table table) throws IOException {
        return of(table, ROWS);
    }

    /** The same from fewer rows. */
    public static TableHead of(Table table, int count) throws IOException {
        List<Row> all = new ArrayList<>();
        List<Shape> plain = new ArrayList<>();
        List<Shape> marked = new ArrayList<>();
        long[] characters = {0};
        table.visit(row -> {
            if (row.filled() > 0) {
                all.add(row);
                characters[0] += Stream.of(row.cells())
                        .mapToInt(cell -> cell.length() + 16)
                        .sum();
                List<Shape> alike = row.startsWithHash() ? marked : plain;
                if (alike.size() < count) {
                    Shape.of(row).ifPresent(alike::add);
                }
            }
            return plain.size() < count && row.line() < MOST_LINES && characters[0] < MOST_CHARACTERS;
        });
        // Where every row has the mark of a comment, it is part of a symbol such as #AAPL.
        List<Shape> shapes = plain.isEmpty() ? marked : plain;
        if (shapes.isEmpty()) {
            throw noData(all);
        }
        int timeColumn = commonest(shapes, Shape::timeColumn);
        int width = commonest(shapes, Shape::width);
        int numbers = commonest(shapes, Shape::numbers);
        List<Row> rows = shapes.stream()
                .filter(shape -> Cells.mayBeTime(shape.row().cell(timeColumn)) && 2 * shape.numbers() > numbers)
                .map(Shape::row)
                .toList();
        if (rows.isEmpty()) {
            throw noData(all);
        }
        return new TableHead(
                all.stream().filter(row -> row.line() < rows.get(0).line()).toList(), rows, width);
    }

    /** A column's cells, without those that say there is no value. */
    List<String> column(int index) {
        return rows.stream()
                .map(row -> row.cell(index).strip())
                .filter(cell -> !Numbers.isMissing(cell))
                .toList();
    }

    /** Whether a test holds for a column, but for the odd damaged cell. */
    boolean mostly(int index, Predicate<String> test) {
        List<String> cells = column(index);
        int spare = (cells.size() + 7) / 10;
        return !cells.isEmpty()
                && cells.stream().filter(test.negate()).limit(spare + 1L).count() <= spare;
    }

    double[] numbers(int index, DecimalMark decimal) {
        return rows.stream().mapToDouble(row -> row.number(index, decimal)).toArray();
    }

    private static int commonest(List<Shape> shapes, Function<Shape, Integer> trait) {
        Map<Integer, Long> counts = shapes.stream().collect(Collectors.groupingBy(trait, Collectors.counting()));
        return Collections.max(
                        counts.entrySet(),
                        Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .getKey();
    }

    private static CandleFileException noData(List<Row> rows) {
        if (rows.isEmpty()) {
            return new CandleFileException("has no rows");
        }
        if (rows.size() == 1 && Stream.of(rows.get(0).cells()).noneMatch(Numbers::isNumber)) {
            return new CandleFileException("has no rows of data, only the line "
                    + CandleFileException.quote(String.join(",", rows.get(0).cells())));
        }
        Row last = rows.get(Math.min(rows.size() - 1, 1));
        return new CandleFileException("has no row with both a date or time and a price; line "
                + Math.max(1, last.line()) + " is " + CandleFileException.quote(String.join(",", last.cells())));
    }

    private record Shape(Row row, int timeColumn, int numbers) {
        static Optional<Shape> of(Row row) {
            int time = Cells.firstTime(row);
            return time < 0
                    ? Optional.empty()
                    : Optional.of(new Shape(row, time, Cells.numbers(row, time)))
                            .filter(shape -> shape.numbers > 0);
        }

        int width() {
            return row.width();
        }
    }
}
