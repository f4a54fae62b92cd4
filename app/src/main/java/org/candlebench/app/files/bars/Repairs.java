package org.candlebench.app.files.bars;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Notice;
import org.candlebench.app.files.report.Tally;

/** Puts bars in order of time, one for each, and says what that took. */
public final class Repairs {
    private final ParsedBars bars;
    private final Tally outOfOrder = new Tally();
    private final Tally repeated = new Tally();
    private boolean newestFirst;
    private final int rows;

    public Repairs(ParsedBars bars) {
        this.bars = bars;
        rows = bars.size;
    }

    /** Of rows with the same time, the last in the file is kept. */
    public void sort() {
        long[] times = bars.times;
        boolean rising = true;
        newestFirst = rows > 1;
        for (int i = 1; i < rows; i++) {
            rising &= times[i] > times[i - 1];
            newestFirst &= times[i] <= times[i - 1];
            if (times[i] < times[i - 1]) {
                outOfOrder.add(bars.lines[i]);
            }
        }
        if (rising) {
            return;
        }
        long[] distinct = times.clone();
        Arrays.sort(distinct);
        int count = 0;
        for (long time : distinct) {
            if (count == 0 || time != distinct[count - 1]) {
                distinct[count++] = time;
            }
        }
        int[] kept = new int[count];
        Arrays.fill(kept, -1);
        for (int i = 0; i < rows; i++) {
            int place = Arrays.binarySearch(distinct, 0, count, times[i]);
            if (kept[place] >= 0) {
                repeated.add(bars.lines[kept[place]]);
            }
            kept[place] = i;
        }
        bars.select(kept);
    }

    public boolean anyRepeats() {
        return repeated.count() > 0;
    }

    public boolean tooManyRepeats() {
        return repeated.count() * 10L > rows;
    }

    public void report(List<Notice> notices) {
        if (tooManyRepeats()) {
            throw new CandleFileException("has the same time as another row in " + repeated.count() + " of its " + rows
                    + " rows, first on line " + repeated.first()
                    + ", so its times are damaged or it mixes several series");
        }
        if (newestFirst && outOfOrder.count() > 0) {
            notices.add(Notice.of(String.format(Locale.ROOT, "Sorted %,d rows that ran from newest to oldest", rows)));
        } else {
            outOfOrder.report(notices, "row", "Sorted # that came out of order");
        }
        repeated.report(notices, "row", "Dropped # for a later one with the same time");
        Tally outside = new Tally();
        double[][] prices = bars.values;
        for (int i = 0; i < bars.size; i++) {
            if (prices[0][i] > prices[1][i]
                    || prices[3][i] > prices[1][i]
                    || prices[0][i] < prices[2][i]
                    || prices[3][i] < prices[2][i]) {
                outside.add(bars.lines[i]);
            }
        }
        outside.report(notices, "bar", "Kept # whose open or close lies outside the high and low");
    }
}
