package org.candlebench.app.files.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.app.files.cells.Cells;
import org.candlebench.app.files.cells.ColumnName;
import org.candlebench.app.files.cells.ColumnName.Meaning;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.cells.TimeText;
import org.candlebench.app.files.cells.Words;

/**
 * The names of the columns, gathered from the rows above the data.
 *
 * @param lastLine the header's last line, or 0 if there is none
 */
public record Header(List<String> texts, List<ColumnName> names, int lastLine) {
    private static final int MOST_EXTRA_ROWS = 2;

    public static Header of(TableHead sample) {
        List<Row> candidates = sample.above().stream()
                .filter(row -> 2 * row.filled() >= sample.width() && !isGap(row))
                .toList();
        Row main = null;
        for (Row row : candidates) {
            main = main == null || known(row) >= known(main) ? row : main;
        }
        if (main == null || (known(main) < 2 && main.cells().length < sample.width() - 1)) {
            return new Header(
                    Collections.nCopies(sample.width(), ""),
                    Collections.nCopies(sample.width(), ColumnName.UNKNOWN),
                    0);
        }
        List<String> texts = aligned(main, sample);
        List<ColumnName> names = new ArrayList<>(namesOf(texts));
        int lastLine = main.line();
        for (Row row : sample.above()) {
            if (row.line() != main.line()
                    && Math.abs(row.line() - main.line()) <= MOST_EXTRA_ROWS
                    && row.cells().length == main.cells().length
                    && !isGap(row)) {
                merge(row, texts, names);
                lastLine = Math.max(lastLine, row.line());
            }
        }
        return new Header(texts, names, lastLine);
    }

    Meaning meaning(int column) {
        return column < names.size() ? names.get(column).meaning() : Meaning.UNKNOWN;
    }

    boolean namesMonths(int column) {
        return meaning(column) == Meaning.MONTH
                || (column < texts.size() && Words.key(texts.get(column)).matches("yyyymm|yearmonth|ym|年月"));
    }

    List<Integer> columns(Meaning... meanings) {
        return IntStream.range(0, names.size())
                .filter(column -> List.of(meanings).contains(meaning(column)))
                .boxed()
                .toList();
    }

    /** A ticker in each name can pass for a word, as in "MA.Open" or "Close_LOW". If that hides the prices, it is left out. */
    private static List<ColumnName> namesOf(List<String> texts) {
        List<ColumnName> names = texts.stream().map(ColumnName::of).toList();
        return hasPrices(names)
                ? names
                : Stream.of("^[A-Z]+[._ ](?=\\p{L})", "(?<=\\p{L})[._ ][A-Z]+$")
                        .map(ticker -> texts.stream()
                                .map(text -> ColumnName.of(text.replaceFirst(ticker, "")))
                                .toList())
                        .filter(bare -> hasPrices(bare)
                                && Collections.frequency(bare, new ColumnName(Meaning.CLOSE, "")) == 1
                                && names.stream()
                                        .noneMatch(name -> name.meaning() == Meaning.CLOSE
                                                && name.qualifier().isEmpty()))
                        .findFirst()
                        .orElse(names);
    }

    private static boolean hasPrices(List<ColumnName> names) {
        return names.stream()
                .map(ColumnName::meaning)
                .toList()
                .containsAll(List.of(Meaning.OPEN, Meaning.HIGH, Meaning.LOW, Meaning.CLOSE));
    }

    /** A second row may name the time column, or give the symbol over each of several sets of prices. */
    private static void merge(Row extra, List<String> texts, List<ColumnName> names) {
        boolean repeats = names.stream()
                        .filter(name -> name.equals(new ColumnName(Meaning.CLOSE, "")))
                        .count()
                > 1;
        String over = "";
        for (int column = 0; column < Math.min(texts.size(), extra.cells().length); column++) {
            String text = extra.cell(column).strip();
            over = text.isEmpty() ? over : text;
            ColumnName name = ColumnName.of(text);
            if (name.meaning().isTime() && (column == 0 || !names.get(column).isKnown())) {
                texts.set(column, text);
                names.set(column, name);
            } else if (repeats && names.get(column).qualifier().isEmpty()) {
                texts.set(column, texts.get(column) + " " + over);
                names.set(column, new ColumnName(names.get(column).meaning(), over));
            }
        }
    }

    /** Lines the names up with the data, where the header has a cell too few or too many. */
    private static List<String> aligned(Row row, TableHead sample) {
        List<String> texts =
                new ArrayList<>(Stream.of(row.cells()).map(String::strip).toList());
        for (int i = 0; i + 1 < texts.size(); i++) {
            // Spaces as separators cut names such as "Adj Close" in two.
            String word = Words.key(texts.get(i));
            boolean leads = Words.has("other", word)
                    || texts.get(i + 1).equalsIgnoreCase("price")
                    || texts.get(i).equals("#");
            if ((leads && texts.size() > sample.width())
                    || (word.equals(ColumnName.ADJUSTED) && texts.get(i + 1).equalsIgnoreCase("close"))) {
                texts.set(i, texts.get(i) + " " + texts.remove(i + 1));
            }
        }
        if (texts.size() == sample.width() - 1 && !sample.column(texts.size()).isEmpty()) {
            boolean namedTime = ColumnName.of(texts.get(0)).meaning().isTime();
            boolean symbol = ColumnName.of(texts.get(0)).meaning() == Meaning.SYMBOL;
            if (namedTime != sample.mostly(0, Cells::mayBeTime) && !symbol) {
                texts.add(0, "");
            } else if (sample.mostly(1, cell -> new TimeText().readTimeOfDay(cell) >= 0)
                    && (texts.size() < 2
                            || !ColumnName.of(texts.get(1)).meaning().isTime())) {
                texts.add(1, "");
            }
        }
        while (texts.size() < sample.width()) {
            texts.add("");
        }
        return texts;
    }

    private static boolean isGap(Row row) {
        return known(row) < 2 && Cells.firstTime(row) >= 0;
    }

    private static long known(Row row) {
        return Stream.of(row.cells())
                .filter(cell -> ColumnName.of(cell).isKnown())
                .count();
    }
}
