package org.candlebench.app.files.tables.arrow;

import java.util.stream.IntStream;
import org.candlebench.app.files.report.Limits;
import org.candlebench.app.files.tables.columns.Values;

/** The values that a column's codes stand for. */
record ArrowDictionary(Values values, int size) {
    static final ArrowDictionary EMPTY = new ArrowDictionary(index -> "", 0);

    private static final int BYTES_PER_STRING = 64;

    /** Lengthened by a later batch. As text, the two parts need not be kept apart. */
    ArrowDictionary and(ArrowDictionary more) {
        Limits.checkPiece(((long) size + more.size) * BYTES_PER_STRING);
        String[] all = IntStream.range(0, size + more.size)
                .mapToObj(i -> i < size ? values.text(i) : more.values.text(i - size))
                .toArray(String[]::new);
        return new ArrowDictionary(index -> all[index], all.length);
    }
}
