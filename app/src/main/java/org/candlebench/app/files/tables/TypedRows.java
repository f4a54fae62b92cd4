package org.candlebench.app.files.tables;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.tables.columns.Values;

/** A block of {@link TypedRow}s. */
final class TypedRows implements Iterator<Row> {
    private final int firstLine;
    private final IntFunction<Values> columns;
    private final int[] starts;
    private final int count;
    private int next;

    TypedRows(int firstLine, IntFunction<Values> columns, int[] starts, int count) {
        this.firstLine = firstLine;
        this.columns = columns;
        this.starts = starts;
        this.count = count;
    }

    @Override
    public boolean hasNext() {
        return next < count;
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        int row = next++;
        return new TypedRow(firstLine + row, columns, starts, row);
    }
}
