package org.candlebench.indicators.fvg;

import java.util.Arrays;
import java.util.Objects;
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

    /** Beside the largest total, a hundred times what rounding can do to a comparison. */
    private static final double HAIR = 1e-13;

    private final int longest;
    private final GapKernels kernels;
    private final BitKernels bits;
    private final History byGap;
    private final @Nullable History byBar;
    private final ExactSum total = new ExactSum();
    private final long[] events = Tile.bits();
    private final long[] spare = Tile.bits();
    /** The bar on which each of the tile's entries in {@code byGap} was made, between 0 and the tile's length. */
    private final int[] starts = new int[Tile.SIZE + 2];

    private final double[] means = new double[Tile.SIZE + Long.SIZE];
    private int entries;
    private double gaps;
    private int validBars;
    private boolean restarted;
    /** The largest size that the total has had. */
    private double largest;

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
        bits.outside(levels, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, events, spare, length);
        events[(length - 1) / Long.SIZE] &= -1L >>> -length;
        entries = 0;
        restarted = false;
        for (int word = 0; word < Tile.words(length); word++) {
            for (long left = events[word]; left != 0; left &= left - 1) {
                starts[++entries] = word * Long.SIZE + Long.numberOfTrailingZeros(left);
            }
        }
        starts[entries + 1] = length;
        byGap.advance(entries);
        for (int entry = 0; entry < entries; entry++) {
            record(levels[starts[entry + 1]], byGap.at() + entry);
        }
        if (byBar != null) {
            spread(byBar, levels, length);
        }
    }

    /** {@code out} needs a word of room beyond the tile. */
    void averages(int lookback, double[] out, int length) {
        if (byBar != null) {
            kernels.meanSince(byBar, byBar.at(), barsBack(lookback), out, length);
        } else {
            kernels.meanSince(byGap, byGap.at() - 1, Math.min(lookback, longest), means, entries + 1);
            kernels.spread(means, 0, starts, entries + 1, out, 0);
        }
    }

    /** Whether {@link #markBeyond} can serve this tile. */
    boolean canMark(int length) {
        return byBar != null && bits.usesMasks() && validBars > length + longest && largest > Double.MIN_NORMAL / HAIR;
    }

    /** Marks where the close lies above the average for a side of 1, or below it for -1. */
    void markBeyond(double[] close, int lookback, double side, long[] beyond, int length) {
        History totals = Objects.requireNonNull(byBar);
        int back = barsBack(lookback);
        kernels.markBeyondMean(close, totals, back, side, HAIR * largest, beyond, spare, length);
        for (int word = 0; word < Tile.words(length); word++) {
            for (long left = spare[word]; left != 0; left &= left - 1) {
                int i = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                beyond[word] |=
                        side * (close[i] - GapKernels.meanSince(totals, totals.at() + i, back)) > 0 ? 1L << i : 0;
            }
        }
    }

    /** Gaps are found two bars after their date, so those kept were found in the last lookback - 1 bars. */
    private int barsBack(int lookback) {
        return Math.min(lookback, longest) - 1;
    }

    private void record(double level, int at) {
        if (Double.isInfinite(level)) {
            total.clear();
            gaps = 0;
            restarted = true;
        } else {
            total.add(level);
            total.tidy();
            largest = Math.max(largest, Math.abs(total.high()));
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
            kernels.spread(byGap.column(column), byGap.at() - 1, starts, entries + 1, bars.column(column), bars.at());
        }
        double[] ages = bars.column(AGE);
        int at = bars.at();
        int age = validBars;
        if (age > longest && !restarted) {
            // The usual case: any age beyond every lookback will do.
            Arrays.fill(ages, at, at + length, age);
            validBars += length;
            return;
        }
        for (int i = 0; i < length; i++) {
            age = levels[i] == Double.POSITIVE_INFINITY ? 0 : age + 1;
            ages[at + i] = age;
        }
        validBars = age;
    }
}
