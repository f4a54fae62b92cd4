package org.candlebench.indicators.fvg;

import org.candlebench.indicators.internal.rolling.ExactSum;
import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.History;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Tile;
import org.jspecify.annotations.Nullable;

/**
 * One side's running total of gap levels, recorded at every gap, and at every bar if the lookback counts bars. The average
 * for any lookback is then a difference of two entries.
 */
final class GapTotals {
    private static final int COLUMNS = 4;
    private static final int AGE = 3;

    private final int longest;
    private final GapKernels kernels;
    private final BitKernels bits;
    private final History byGap;
    private final @Nullable History byBar;
    private final ExactSum total = new ExactSum();
    private final long[] events = Tile.bits();
    private final long[] unused = Tile.bits();
    /** For each bar, how many entries the tile has made in {@code byGap} up to and including it. */
    private final int[] entriesAt = new int[Tile.SIZE];

    private final double[] means = new double[Tile.SIZE + Long.SIZE];
    private int entries;
    private double gaps;
    private int validBars;

    GapTotals(int longest, boolean countsBars, Kernels kernels) {
        this.longest = longest;
        this.kernels = GapKernels.of(kernels);
        bits = kernels.bits();
        byGap = new History(COLUMNS, countsBars ? 1 : longest + 1, 0);
        byBar = countsBars ? new History(COLUMNS, longest, 0) : null;
    }

    /** Takes a tile's gap levels: NaN for a bar with no gap, and infinity for an invalid bar. */
    void advance(double[] levels, int length) {
        // Gaps come at random, so testing each bar for one would be mispredicted; their bits are walked instead.
        bits.outside(levels, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, events, unused, length);
        int count = 0;
        for (int i = 0; i < length; i++) {
            count += (int) (events[i >> 6] >>> i) & 1;
            entriesAt[i] = count;
        }
        entries = count;
        byGap.advance(count);
        for (int entry = 0, word = 0; entry < count; word++) {
            for (long left = events[word]; left != 0 && entry < count; left &= left - 1) {
                record(levels[word * Long.SIZE + Long.numberOfTrailingZeros(left)], byGap.at() + entry++);
            }
        }
        if (byBar != null) {
            spread(byBar, levels, length);
        }
    }

    void averages(int lookback, double[] out, int length) {
        if (byBar != null) {
            // Gaps are found two bars after their date, so those kept were found in the last lookback - 1 bars.
            kernels.meanSince(byBar, byBar.at(), Math.min(lookback, longest) - 1, out, length);
        } else {
            kernels.meanSince(byGap, byGap.at() - 1, Math.min(lookback, longest), means, entries + 1);
            gather(means, 0, out, 0, length);
        }
    }

    private void record(double level, int at) {
        if (Double.isInfinite(level)) {
            total.clear();
            gaps = 0;
        } else {
            total.add(level);
            total.tidy();
            gaps++;
        }
        byGap.column(0)[at] = total.high();
        byGap.column(1)[at] = total.low();
        byGap.column(2)[at] = gaps;
        byGap.column(AGE)[at] = gaps;
    }

    private void spread(History bars, double[] levels, int length) {
        bars.advance(length);
        for (int column = 0; column < AGE; column++) {
            gather(byGap.column(column), byGap.at() - 1, bars.column(column), bars.at(), length);
        }
        double[] ages = bars.column(AGE);
        int at = bars.at();
        int age = validBars;
        for (int i = 0; i < length; i++) {
            age = levels[i] == Double.POSITIVE_INFINITY ? 0 : age + 1;
            ages[at + i] = age;
        }
        validBars = age;
    }

    private void gather(double[] byEntry, int from, double[] out, int at, int length) {
        for (int i = 0; i < length; i++) {
            out[at + i] = byEntry[from + entriesAt[i]];
        }
    }
}
