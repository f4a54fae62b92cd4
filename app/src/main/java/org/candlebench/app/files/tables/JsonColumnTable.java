package org.candlebench.app.files.tables;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.candlebench.app.files.cells.ColumnName;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Limits;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/** JSON with a list or a map for each column. It is held in memory, as a row's cells lie far apart. */
final class JsonColumnTable implements Table {
    private static final int BLOCK_ROWS = 2000;

    /** Of the object that holds the columns. */
    final String path;

    final int rows;

    private final String name;
    private final List<JsonColumn> columns;
    private final Progress progress;

    /** Lists of another length than the times are passed over, unless their names show that they belong. */
    JsonColumnTable(String name, String path, JsonColumn times, List<JsonColumn> found, Progress progress) {
        this.name = name;
        this.path = path;
        this.progress = progress;
        rows = times.size();
        columns = found.stream()
                .filter(column -> column.size() == rows || (column.size() > 0 && column.isPriceOrVolume()))
                .sorted(Comparator.comparing(column -> !column.equals(times)))
                .toList();
    }

    boolean namesItsClose() {
        return columns.stream().anyMatch(JsonColumn::isClose);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean presumesPoint() {
        return true;
    }

    @Override
    public Blocks open() {
        Limits.checkColumns(columns.size());
        for (JsonColumn column : columns) {
            if (column.size() != rows) {
                throw new CandleFileException("is JSON with " + rows + " times but " + column.size() + " values for "
                        + CandleFileException.quote(column.name()) + ", so they cannot be matched");
            }
        }
        return new Blocks() {
            private int line;

            @Override
            public @Nullable Iterator<Row> next() {
                if (progress.cancelled()) {
                    throw new CancellationException();
                }
                int first = line;
                line = Math.min(rows + 1, line + BLOCK_ROWS);
                progress.advanced(line / (rows + 1.0));
                return first == line
                        ? null
                        : IntStream.range(first, line).mapToObj(at -> row(at)).iterator();
            }

            @Override
            public void close() {}
        };
    }

    private Row row(int line) {
        String[] cells = new String[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = line == 0 ? heading(i) : columns.get(i).cells().get(line - 1);
        }
        return new Row(line, cells);
    }

    /** The key above is added where it is needed, as in "bid close" or "close AAPL". */
    private String heading(int index) {
        JsonColumn column = columns.get(index);
        String own = JsonKeys.singular(column.name());
        if (index == 0) {
            // These are known to be times, even under a name such as "ticks".
            return column.meaning().isTime() || own.equals(JsonKeys.INDEX) ? own : JsonKeys.INDEX;
        }
        boolean shared = columns.stream()
                        .filter(other -> other.name().equals(column.name()))
                        .count()
                > 1;
        boolean saidAbove = !ColumnName.of(own).isKnown()
                && ColumnName.of(column.owner()).meaning().compareTo(ColumnName.Meaning.LAST) <= 0;
        return shared || saidAbove ? column.owner() + " " + own : own;
    }
}
