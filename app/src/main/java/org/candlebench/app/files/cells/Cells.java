package org.candlebench.app.files.cells;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.candlebench.app.files.options.DecimalMark;

/** First impressions of cells, before it is known what their columns are. */
public final class Cells {
    /** Day 10,000 of a spreadsheet is in 1927. A smaller number is no time unless its column is named as one. */
    public static final double LEAST_DAY_NUMBER = 10_000;

    private static final Pattern LONG_NUMBER = Pattern.compile("-?[0-9]{8,}");
    private static final Pattern MONTH_AND_TWO_DIGITS = Pattern.compile("\\p{L}{3,}\\.?[- ][0-9]{2}");

    private Cells() {}

    public static boolean mayBeTime(String cell) {
        double number = Numbers.parse(cell, DecimalMark.POINT);
        if (!Double.isFinite(number)) {
            number = Numbers.parse(cell, DecimalMark.COMMA);
        }
        return (Double.isFinite(number) && Math.abs(number) >= LEAST_DAY_NUMBER)
                || (number >= 1900 && number <= 2100 && cell.length() == 4)
                || new TimeText().read(cell)
                || isMonthAndTwoDigits(cell);
    }

    /** Such as Jan-20, which is how a spreadsheet shows a month. */
    public static boolean isMonthAndTwoDigits(String cell) {
        return MONTH_AND_TWO_DIGITS.matcher(cell).matches() && new TimeText().read("1-" + cell);
    }

    /** The first column that may be a time, or -1. */
    public static int firstTime(Row row) {
        for (int column = 0; column < row.width(); column++) {
            if (mayBeTime(row.cell(column))) {
                return column;
            }
        }
        return -1;
    }

    /** The numbers in a row, apart from one column. */
    public static int numbers(Row row, int except) {
        int numbers = 0;
        for (int column = 0; column < row.width(); column++) {
            numbers += column != except && Numbers.isNumber(row.cell(column)) ? 1 : 0;
        }
        return numbers;
    }

    /** 0 unless the row holds a time and a number; else the share of its cells that are one or the other. */
    public static double likeness(Row row) {
        int time = firstTime(row);
        int numbers = time < 0 ? 0 : numbers(row, time);
        TimeText text = new TimeText();
        long understood = Stream.of(row.cells())
                .filter(cell -> Numbers.isNumber(cell) || text.read(cell) || text.readTimeOfDay(cell) >= 0)
                .count();
        // Any five-digit number may be a day number, so a row that has no better time than that counts for less.
        boolean sure = Stream.of(row.cells())
                .anyMatch(cell -> LONG_NUMBER.matcher(cell.strip()).matches() || text.read(cell));
        return numbers == 0 ? 0 : (sure ? 1 : 0.6) * (double) understood / row.filled();
    }
}
