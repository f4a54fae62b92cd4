package org.candlebench.app.files.cells;

import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.files.report.Limits;

/**
 * The cells of one row, as text.
 *
 * @param line counted from 1; the row's number, in JSON and spreadsheets
 */
@SuppressWarnings(
        "ArrayRecordComponent") // The tokeniser's own array: a copy for each row would show in the time to load.
public record Row(int line, String[] cells) {

    public Row {
        Limits.checkColumns(cells.length);
    }

    /** Empty beyond the row's end. */
    public String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** A cell as {@link Numbers#parse} reads it. */
    public double number(int column, DecimalMark decimal) {
        return Numbers.parse(cell(column), decimal);
    }

    public int width() {
        return cells.length;
    }

    /** The number of cells up to the last that holds something. */
    public int filled() {
        int filled = cells.length;
        while (filled > 0 && cells[filled - 1].isBlank()) {
            filled--;
        }
        return filled;
    }

    public boolean startsWithHash() {
        return cell(0).startsWith("#");
    }
}
