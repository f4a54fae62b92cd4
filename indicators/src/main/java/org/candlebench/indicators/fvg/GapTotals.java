package org.candlebench.indicators.fvg;

import org.candlebench.indicators.internal.rolling.ExactSum;
import org.candlebench.indicators.internal.tiles.History;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.internal.tiles.WindowKernels;

/**
 * One side's running total of gap levels, recorded at every bar or at every gap, whichever the lookback counts. The
 * average for any lookback is then a difference of two entries.
 */
final class GapTotals {
    private final boolean countsBars;
    private final int longest;
    private final WindowKernels kernels;
    private final History history;
    private final ExactSum total = new ExactSum();
    /** When counting gaps: for each bar, how many entries the tile has made up to and including it. */
    private final int[] entriesAt = new int[Tile.SIZE];

    private final double[] byEntry = new double[Tile.SIZE + Long.SIZE];
    private int entries;
    private double gaps;
    private double age;

    GapTotals(int longest, boolean countsBars, WindowKernels kernels) {
        this.longest = longest;
        this.countsBars = countsBars;
        this.kernels = kernels;
        history = new History(4, longest + 1, 0);
    }

    /** Takes a tile's gap levels: NaN for a bar with no gap, and infinity for an invalid bar. */
    void advance(double[] levels, int length) {
        int count = length;
        if (!countsBars) {
            count = 0;
            for (int i = 0; i < length; i++) {
                count += Double.isNaN(levels[i]) ? 0 : 1;
                entriesAt[i] = count;
            }
        }
        entries = count;
        history.advance(count);
        int at = history.at();
        for (int i = 0; i < length; i++) {
            if (countsBars || !Double.isNaN(levels[i])) {
                record(levels[i], at++);
            }
        }
    }

    void averages(int lookback, double[] out, int length) {
        if (countsBars) {
            // Gaps are found two bars after their date, so those kept were found in the last lookback - 1 bars.
            kernels.meanSince(history, history.at(), Math.min(lookback, longest) - 1, out, length);
            return;
        }
        kernels.meanSince(history, history.at() - 1, Math.min(lookback, longest), byEntry, entries + 1);
        for (int i = 0; i < length; i++) {
            out[i] = byEntry[entriesAt[i]];
        }
    }

    private void record(double level, int at) {
        age++;
        if (Double.isInfinite(level)) {
            total.clear();
            gaps = 0;
            age = 0;
        } else if (!Double.isNaN(level)) {
            total.add(level);
            total.tidy();
            gaps++;
        }
        history.column(0)[at] = total.high();
        history.column(1)[at] = total.low();
        history.column(2)[at] = gaps;
        history.column(3)[at] = age;
    }
}
