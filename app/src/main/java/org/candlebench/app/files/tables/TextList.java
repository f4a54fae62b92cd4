package org.candlebench.app.files.tables;

import java.util.Arrays;
import org.candlebench.app.files.report.Limits;

/** Many short texts, in a fraction of the memory that as many strings would take. */
final class TextList {
    private final StringBuilder all = new StringBuilder();
    private int[] ends = new int[8];
    private int size;

    void add(String text) {
        Limits.checkLines(size + 1L);
        Limits.checkPiece(2L * (all.length() + text.length()) + 8L * size);
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        ends[size++] = all.append(text).length();
    }

    String get(int index) {
        return all.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
    }

    int size() {
        return size;
    }

    boolean isSameAs(TextList other) {
        return all.compareTo(other.all) == 0 && Arrays.equals(ends, 0, size, other.ends, 0, other.size);
    }
}
