package org.candlebench.app.files.options;

import java.util.Locale;

/** The character before a number's fraction. The other of the two may group its digits. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    public final char mark;
    public final char grouping;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
    }

    public static DecimalMark of(char mark) {
        return mark == '.' ? POINT : COMMA;
    }

    DecimalMark other() {
        return of(grouping);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
