package org.candlebench.app.files.tables;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Predicate;
import org.candlebench.app.files.cells.Row;
import org.jspecify.annotations.Nullable;

/** One table of a file: the file itself, an entry of an archive, a sheet, or an array in JSON. It can be read many times. */
public interface Table {

    /** What tells it from the file's other tables. */
    String name();

    Blocks open() throws IOException;

    /** The encoding, where that is a choice. */
    default Optional<Charset> encoding() throws IOException {
        return Optional.empty();
    }

    /** Whether 1.234 should be read as a fraction when nothing else tells. */
    boolean presumesPoint() throws IOException;

    /** The rows of whole lines that were added to the table's file; empty unless it is plain delimited text. */
    default Optional<Iterator<Row>> rowsOf(String lines, int firstLine) throws IOException {
        return Optional.empty();
    }

    /** The date that a spreadsheet's day number 0 stands for. */
    default LocalDate dayZero() {
        return LocalDate.of(1899, 12, 30);
    }

    /** Reads rows until the visitor returns false. */
    default void visit(Predicate<Row> visitor) throws IOException {
        try (Blocks blocks = open()) {
            for (Iterator<Row> block = blocks.next(); block != null; block = blocks.next()) {
                while (block.hasNext()) {
                    if (!visitor.test(block.next())) {
                        return;
                    }
                }
            }
        }
    }

    /** The rows in blocks. Blocks are fetched in order, and each may then be gone through on any thread. */
    interface Blocks extends Closeable {
        /** Null after the last. */
        @Nullable
        Iterator<Row> next() throws IOException;
    }
}
