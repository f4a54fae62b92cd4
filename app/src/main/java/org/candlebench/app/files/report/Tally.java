package org.candlebench.app.files.report;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Counts the rows that one kind of repair touched, and remembers the first. */
public final class Tally {
    private static final int MOST_KEPT = 20;

    private final NavigableSet<Integer> lines = new TreeSet<>();
    private int count;

    public void add(int line) {
        count++;
        keep(line);
    }

    public void addAll(Tally other) {
        count += other.count;
        other.lines.forEach(this::keep);
    }

    public int count() {
        return count;
    }

    public int first() {
        return lines.first();
    }

    /** Adds a notice unless the count is 0. In the text, {@code #} stands for the count and its noun. */
    public void report(List<Notice> notices, String noun, String text) {
        if (count > 0) {
            String counted = String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
            notices.add(new Notice(text.replace("#", counted), List.copyOf(lines), count > lines.size()));
        }
    }

    private void keep(int line) {
        if (lines.size() < MOST_KEPT || line < lines.last()) {
            lines.add(line);
            if (lines.size() > MOST_KEPT) {
                lines.pollLast();
            }
        }
    }
}
