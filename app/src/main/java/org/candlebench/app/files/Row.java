package org.candlebench.app.files;

/**
 * The cells of one row, as text.
 *
 * @param line counted from 1; the row's number, in JSON and spreadsheets
 */
@SuppressWarnings(
        "ArrayRecordComponent") // The tokeniser's own array: a copy for each row would show in the time to load.
record Row(int line, String[] cells) {

    Row {
        Limits.checkColumns(cells.length);
    }

    /** Empty beyond the row's end. */
    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** The number of cells up to the last that holds something. */
    int filled() {
        int filled = cells.length;
        while (filled > 0 && cells[filled - 1].isBlank()) {
            filled--;
        }
        return filled;
    }

    boolean startsWithHash() {
        return cell(0).startsWith("#");
    }
}
