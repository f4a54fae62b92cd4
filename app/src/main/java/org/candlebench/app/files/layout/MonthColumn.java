package org.candlebench.app.files.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.candlebench.app.files.cells.Cells;
import org.candlebench.app.files.cells.TimeText;

/** Tells months that look like days, such as 200102 and Jan-20, by their whole column. */
final class MonthColumn {
    private static final Pattern DIGITS = Pattern.compile("(1[89]|20)[0-9]{2}(0[1-9]|1[0-2])(\\.0)?");
    private static final int QUARTER = 3;

    private MonthColumn() {}

    /** {@code named} says whether the column's name speaks of months. */
    static boolean holdsMonths(TableHead sample, int column, boolean named) {
        if (sample.mostly(column, Cells::isMonthAndTwoDigits)) {
            return changesMonthEachTime(sample.column(column));
        }
        if (!sample.mostly(column, cell -> DIGITS.matcher(cell).matches())) {
            return false;
        }
        TimeText text = new TimeText();
        return named
                || !sample.mostly(column, cell -> text.read(TimeFormat.padded(cell)))
                || stepsIntoANewYear(sample.column(column));
    }

    /** A month's cell as a date that {@link TimeText} reads. */
    static String firstDay(String cell) {
        return DIGITS.matcher(cell).matches()
                ? cell.substring(0, 6) + "01"
                : Cells.isMonthAndTwoDigits(cell) ? "1-" + cell : "";
    }

    /** As days, 200112 and 200201 would have three weeks between them in which there is no bar. */
    private static boolean stepsIntoANewYear(List<String> cells) {
        int[] months = cells.stream()
                .filter(cell -> DIGITS.matcher(cell).matches())
                .mapToInt(cell -> 12 * Integer.parseInt(cell, 0, 4, 10) + Integer.parseInt(cell, 4, 6, 10) - 1)
                .sorted()
                .toArray();
        return IntStream.range(1, months.length)
                .anyMatch(i -> months[i] / 12 != months[i - 1] / 12 && months[i] - months[i - 1] <= QUARTER);
    }

    /** Jan-20 is followed by Feb-20 if 20 is a year, and by Jan-21 if it is a day. */
    private static boolean changesMonthEachTime(List<String> cells) {
        List<String> months = cells.stream()
                .distinct()
                .map(cell -> cell.replaceAll("[^\\p{L}]", ""))
                .toList();
        return months.size() > 1
                && IntStream.range(1, months.size())
                        .noneMatch(i -> months.get(i).equals(months.get(i - 1)));
    }
}
