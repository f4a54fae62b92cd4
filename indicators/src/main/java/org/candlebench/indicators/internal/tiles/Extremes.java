package org.candlebench.indicators.internal.tiles;

import java.util.Arrays;
import java.util.List;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;

/**
 * Rolling extremes for windows of any length at once. It keeps those of 1, 2, 4, ... bars; any other window is two of
 * them that overlap, which costs two loads and has no branch to mispredict. Values that are not finite are passed over.
 */
public final class Extremes {
    private final WindowKernels kernels;
    private final int longest;
    private final History[] levels;
    private final Span span = new Span();
    private int tileLength;

    /** Serves windows up to {@code longest} bars; a longer one is taken to cover all the data. */
    public Extremes(int longest, WindowKernels kernels) {
        this.kernels = kernels;
        this.longest = longest;
        levels = new History[level(longest) + 1];
        for (int level = 0; level < levels.length; level++) {
            levels[level] = new History(2, 1 << level, Double.POSITIVE_INFINITY);
            Arrays.fill(levels[level].column(1), 0, 1 << level, Double.NEGATIVE_INFINITY);
        }
    }

    /** The largest value that the cells give a window's length, but no more than the number of bars. */
    public static int longest(List<Indicator<?>> cells, Parameter<Integer> length, int bars) {
        return Math.min(
                bars, cells.stream().mapToInt(cell -> cell.get(length)).max().orElseThrow());
    }

    /** Takes the next tile: the values whose lowest is wanted, and those whose highest is. */
    public void advance(double[] lows, double[] highs, int length) {
        tileLength = length;
        for (History level : levels) {
            level.advance(length);
        }
        kernels.finiteOr(lows, Double.POSITIVE_INFINITY, levels[0].column(0), levels[0].at(), length);
        kernels.finiteOr(highs, Double.NEGATIVE_INFINITY, levels[0].column(1), levels[0].at(), length);
        for (int level = 1; level < levels.length; level++) {
            History wider = levels[level];
            kernels.extremes(view(level - 1, 1 << level), wider.column(0), wider.column(1), wider.at(), length);
        }
    }

    public Window window(int bars) {
        int length = Math.min(bars, longest);
        return view(level(length), length);
    }

    /** A window's extremes written out. They hold until the next call. */
    public Span span(int bars) {
        kernels.extremes(window(bars), span.lows, span.highs, 0, tileLength);
        return span;
    }

    private Window view(int level, int bars) {
        History history = levels[level];
        return new Window(history.column(0), history.column(1), history.at(), bars - (1 << level));
    }

    private static int level(int bars) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(bars);
    }
}
