package org.candlebench.app.files.tables;

import java.util.regex.Pattern;
import org.candlebench.app.files.cells.Cells;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.report.Limits;

/** Tells the quotes that enclose a cell, which may span lines, from stray ones. */
record Quotes(String text, char separator) {
    /** Beyond these, an open quote is taken to be stray. */
    private static final int MOST_BREAKS = 400;

    private static final int LONGEST_CELL_WITH_BREAKS = 1 << 16;
    /** A cell within these has no room for a row, whatever it looks like. */
    private static final int FEW_BREAKS = 8;

    private static final int FEW_SEPARATORS = 3;

    /** An opening quote that is never closed would swallow the good rows after it, so it is made to spoil just its own cell. */
    String withoutStrays() {
        int open = text.indexOf('"');
        if (open < 0) {
            return text;
        }
        StringBuilder mended = new StringBuilder(text);
        while (open >= 0) {
            int resume = open + 1;
            if (isBoundary(open, -1)) {
                int close = closing(open);
                if (close >= 0 && isOneCell(open, close)) {
                    resume = close + 1;
                } else {
                    mended.setCharAt(open, '\uFFFD');
                }
            }
            open = text.indexOf('"', resume);
        }
        return mended.toString();
    }

    /** The length of the whole lines, less a last row whose quoted cell may go on in the text that follows. */
    int endOfWholeRows() {
        if (!mayEndOpen()) {
            return text.length();
        }
        int rowStart = 0;
        int outside = 0;
        for (int open = text.indexOf('"'); open >= 0; open = text.indexOf('"', outside)) {
            for (int i = outside; i < open; i++) {
                rowStart = isBreak(i) ? i + 1 : rowStart;
            }
            outside = open + 1;
            if (isBoundary(open, -1)) {
                int close = closing(open);
                if (close < 0 && isShortEnough(open, text.length())) {
                    return rowStart;
                }
                outside = close >= 0 && isOneCell(open, close) ? close + 1 : outside;
            }
        }
        return text.length();
    }

    /** Nearly always the last quote that is not doubled plainly closes a cell, which spares a look at all the others. */
    private boolean mayEndOpen() {
        for (int last = text.lastIndexOf('"'); last >= 0; ) {
            int first = last;
            while (first > 0 && text.charAt(first - 1) == '"') {
                first--;
            }
            if ((last - first) % 2 == 0) {
                return isBoundary(first, -1);
            }
            last = text.lastIndexOf('"', first - 1);
        }
        return false;
    }

    private int closing(int open) {
        int close = text.indexOf('"', open + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        return close;
    }

    private boolean isOneCell(int open, int close) {
        int breaks = 0;
        int separators = 0;
        for (int i = open; i < close && breaks <= MOST_BREAKS; i++) {
            breaks += isBreak(i) ? 1 : 0;
            separators += text.charAt(i) == separator ? 1 : 0;
        }
        if (breaks == 0) {
            return true;
        }
        return isBoundary(close, 1)
                && isShortEnough(open, close)
                && ((breaks <= FEW_BREAKS && separators <= FEW_SEPARATORS)
                        || text.substring(open + 1, close).lines().noneMatch(this::looksLikeARow));
    }

    private boolean isShortEnough(int open, int end) {
        int breaks = 0;
        for (int i = open; i < end && breaks <= MOST_BREAKS; i++) {
            breaks += isBreak(i) ? 1 : 0;
        }
        return breaks <= MOST_BREAKS && end - open <= LONGEST_CELL_WITH_BREAKS;
    }

    private boolean looksLikeARow(String line) {
        return Cells.likeness(new Row(0, line.split(Pattern.quote(String.valueOf(separator)), Limits.COLUMNS))) >= 0.4;
    }

    /** Whether only padding lies between a quote and the edge of its cell, in one direction. */
    private boolean isBoundary(int quote, int direction) {
        for (int i = quote + direction; i >= 0 && i < text.length(); i += direction) {
            if (text.charAt(i) == separator || isBreak(i)) {
                return true;
            }
            if (!Character.isWhitespace(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean isBreak(int index) {
        return text.charAt(index) == '\n' || text.charAt(index) == '\r';
    }
}
