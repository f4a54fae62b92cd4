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

    /** How much of some whole lines is whole rows too, as a quoted cell may go on after them. */
    int endOfWholeRows(String lines) {
        return (runs == null ? new Quotes(lines, character) : new Quotes(lines.replace('\t', ' '), ' '))
                .endOfWholeRows();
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
            return CSVParser.parse(new Quotes(parted, character).withoutStrays(), format);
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
}
