package org.candlebench.app.files.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.candlebench.app.files.cells.Cells;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.report.CandleFileException;
import org.jspecify.annotations.Nullable;

/** What parts the cells of delimited text. Commons CSV does the parting. */
enum Separator {
    COMMA(',', null),
    SEMICOLON(';', null),
    TAB('\t', null),
    BAR('|', null),
    /** Columns lined up with spaces, where a single space may stand inside a cell. */
    WIDE_SPACES('\t', "[ \\t]{2,}|\\t"),
    SPACES('\t', "[ \\t]+");

    private static final int MOST_LINES_IN_A_CELL = 8;
    private static final int MOST_SEPARATORS_IN_SUCH_A_CELL = 3;
    private static final int LINES_TO_JUDGE_BY = 60;

    private final char character;
    private final @Nullable Pattern runs;

    Separator(char character, @Nullable String runs) {
        this.character = character;
        this.runs = runs == null ? null : Pattern.compile("(\"[^\"\\r\\n]*\")|(?m)(^[ \\t]+)|" + runs);
    }

    /** The one that a {@code sep=} line names, else the one under which the last lines of the text look most like candles. */
    static Separator detect(String head) {
        List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
        String declared = lines.isEmpty() ? "" : lines.get(0).replace("\"", "").toLowerCase(Locale.ROOT);
        String text = String.join("\n", lines.subList(Math.max(0, lines.size() - LINES_TO_JUDGE_BY), lines.size()));
        Separator best = COMMA;
        double bestFit = 0;
        for (Separator separator : values()) {
            if (separator.runs == null && declared.startsWith("sep=" + separator.character)) {
                return separator;
            }
            double fit = text.indexOf(separator.runs == null ? separator.character : ' ') < 0 ? 0 : separator.fit(text);
            if (fit > bestFit) {
                best = separator;
                bestFit = fit;
            }
        }
        return best;
    }

    /** The rows of some whole lines. No work is done until the first is asked for. */
    Iterator<Row> rows(String text, int firstLine) {
        return new Iterator<>() {
            private @Nullable CSVParser parser;
            private Iterator<CSVRecord> records = Collections.emptyIterator();
            private int line = firstLine;

            @Override
            public boolean hasNext() {
                if (parser == null) {
                    parser = parse(text);
                    records = parser.iterator();
                }
                return records.hasNext();
            }

            @Override
            public Row next() {
                Row row = new Row(line, records.next().values());
                line = firstLine + (int) Objects.requireNonNull(parser).getCurrentLineNumber();
                return row;
            }
        };
    }

    private CSVParser parse(String text) {
        String parted = runs == null
                ? text
                : runs.matcher(text).replaceAll(run -> run.group(1) != null ? "$1" : run.group(2) != null ? "" : "\t");
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(character)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        try {
            return CSVParser.parse(withoutStrayQuotes(parted), format);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Rows that hold a time and a number, each weighted by its share of such cells. Spaces must win clearly. */
    private double fit(String text) {
        double fit = 0;
        try {
            for (Iterator<Row> rows = rows(text, 1); rows.hasNext(); ) {
                fit += Cells.likeness(rows.next());
            }
        } catch (CandleFileException tooManyColumns) {
            return 0;
        }
        return runs == null ? fit : fit * 0.8;
    }

    /** An opening quote that is never closed would swallow the good rows after it, so it is made to spoil just its own cell. */
    private String withoutStrayQuotes(String text) {
        int open = text.indexOf('"');
        if (open < 0) {
            return text;
        }
        StringBuilder mended = new StringBuilder(text);
        while (open >= 0) {
            int resume = open + 1;
            if (isBoundary(text, open, -1)) {
                int close = text.indexOf('"', open + 1);
                while (close >= 0 && text.startsWith("\"\"", close)) {
                    close = text.indexOf('"', close + 2);
                }
                if (close >= 0 && isOneCell(text, open, close)) {
                    resume = close + 1;
                } else {
                    mended.setCharAt(open, '\uFFFD');
                }
            }
            open = text.indexOf('"', resume);
        }
        return mended.toString();
    }

    private boolean isOneCell(String text, int open, int close) {
        int breaks = 0;
        int separators = 0;
        for (int i = open; i < close && breaks <= MOST_LINES_IN_A_CELL; i++) {
            breaks += text.charAt(i) == '\n' || text.charAt(i) == '\r' ? 1 : 0;
            separators += text.charAt(i) == character ? 1 : 0;
        }
        return breaks == 0
                || (breaks <= MOST_LINES_IN_A_CELL
                        && separators <= MOST_SEPARATORS_IN_SUCH_A_CELL
                        && isBoundary(text, close, 1));
    }

    /** Whether only padding lies between a quote and the edge of its cell, in one direction. */
    private boolean isBoundary(String text, int quote, int direction) {
        for (int i = quote + direction; i >= 0 && i < text.length(); i += direction) {
            char c = text.charAt(i);
            if (c == character || c == '\n' || c == '\r') {
                return true;
            }
            if (!Character.isWhitespace(c)) {
                return false;
            }
        }
        return true;
    }
}
