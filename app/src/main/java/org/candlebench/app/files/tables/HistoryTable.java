package org.candlebench.app.files.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.tables.columns.FixedType;
import org.candlebench.app.files.tables.columns.NumberValues;
import org.candlebench.app.files.tables.columns.Slices;
import org.candlebench.app.files.tables.columns.TimeValues;
import org.candlebench.app.files.tables.columns.Values;
import org.jspecify.annotations.Nullable;

/** MetaTrader 4's .hst: a header, then a record for each bar. Its times are the server's clock, which names no zone. */
final class HistoryTable implements Table {
    private static final int HEADER = 148;
    private static final int BLOCK_ROWS = 4096;

    private final String name;
    private final Bytes bytes;
    /** Version 400, and not 401. */
    private final boolean old;

    private final int recordSize;

    HistoryTable(String name, Bytes bytes, boolean old) {
        this.name = name;
        this.bytes = bytes;
        this.old = old;
        recordSize = old ? 44 : 60;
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
    public Blocks open() throws IOException {
        if (bytes.head(HEADER).length < HEADER) {
            throw new CandleFileException("is a MetaTrader history file that is cut off");
        }
        InputStream in = bytes.open();
        return new Blocks() {
            private final Deque<Iterator<Row>> ready = new ArrayDeque<>();
            private int line;

            @Override
            public @Nullable Iterator<Row> next() throws IOException {
                if (line == 0) {
                    in.readNBytes(HEADER);
                    return List.of(new Row(line++, names())).iterator();
                }
                if (ready.isEmpty()) {
                    take(in.readNBytes(BLOCK_ROWS * recordSize));
                }
                return ready.poll();
            }

            private void take(byte[] records) {
                int count = records.length / recordSize;
                if (count > 0) {
                    List<Values> columns = columns(Slices.of(records), count);
                    ready.add(new TypedRows(line, columns::get, new int[columns.size()], count));
                    line += count;
                    Limits.checkLines(line);
                }
                if (records.length % recordSize != 0) {
                    // As a row of one cell it is skipped with a notice, like a last line that is cut off.
                    byte[] rest = Arrays.copyOfRange(records, count * recordSize, (count + 1) * recordSize);
                    String time = columns(Slices.of(rest), 1).get(0).text(0);
                    ready.add(List.of(new Row(line, new String[] {time.isEmpty() ? "cut off" : time}))
                            .iterator());
                }
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    private String[] names() {
        return old
                ? new String[] {"time", "open", "high", "low", "close", "volume"}
                : new String[] {"time", "open", "high", "low", "close", "tick volume", "volume"};
    }

    private List<Values> columns(ByteBuffer records, int count) {
        Values times = new TimeValues(
                count,
                i -> TimeValues.millis(
                        old ? records.getInt(i * recordSize) : records.getLong(i * recordSize), FixedType.SECONDS),
                null);
        // Version 400 has the low before the high.
        return old
                ? List.of(
                        times,
                        reals(records, count, 4),
                        reals(records, count, 20),
                        reals(records, count, 12),
                        reals(records, count, 28),
                        reals(records, count, 36))
                : List.of(
                        times,
                        reals(records, count, 8),
                        reals(records, count, 16),
                        reals(records, count, 24),
                        reals(records, count, 32),
                        wholes(records, count, 40),
                        wholes(records, count, 52));
    }

    private Values reals(ByteBuffer records, int count, int place) {
        return NumberValues.reals(count, i -> records.getDouble(i * recordSize + place));
    }

    private Values wholes(ByteBuffer records, int count, int place) {
        return NumberValues.wholes(count, i -> records.getLong(i * recordSize + place), true);
    }
}
