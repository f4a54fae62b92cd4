package org.candlebench.indicators.fvg;

import java.util.Arrays;
import org.candlebench.indicators.internal.rolling.ExactSum;
import org.candlebench.indicators.internal.tiles.History;
import org.candlebench.indicators.internal.tiles.Kernels;

/** The inner loops of FVG Positioning Average. */
class GapKernels {

    static GapKernels of(Kernels kernels) {
        return kernels.lanes() > 1 ? new VectorGapKernels() : new GapKernels();
    }

    /**
     * The {@link #gapLevel} on each bar: NaN for no gap, and infinity where {@code least} is NaN.
     *
     * @param side 1 for gaps up, which lie between an older high and the low; -1 for gaps down
     */
    void gapLevels(
            double[] edge,
            double[] olderEdge,
            double[] lastClose,
            double[] least,
            double side,
            double[] out,
            int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Double.isNaN(least[i])
                    ? Double.POSITIVE_INFINITY
                    : gapLevel(edge[i], olderEdge[i], lastClose[i], least[i], side);
        }
    }

    /** The older edge, if both the bar and the close before it lie beyond that and the gap is large enough; else NaN. */
    static double gapLevel(double edge, double olderEdge, double lastClose, double least, double side) {
        double size = side * (edge - olderEdge);
        return size > least && size > 0 && side * (lastClose - olderEdge) > 0 ? olderEdge : Double.NaN;
    }

    /**
     * The mean of what was added to a running total since {@code back} entries ago, or since it last started from zero if
     * that is later. The history's columns are the total's two parts, the count of addends, and the entries since the start.
     */
    void meanSince(History totals, int at, int back, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = meanSince(totals, at + i, back);
        }
    }

    static double meanSince(History totals, int now, int back) {
        double[] high = totals.column(0);
        double[] low = totals.column(1);
        double[] count = totals.column(2);
        return totals.column(3)[now] > back
                ? ExactSum.difference(high[now], low[now], high[now - back], low[now - back])
                        / (count[now] - count[now - back])
                : ExactSum.difference(high[now], low[now], 0, 0) / count[now];
    }

    /** The middle of each body, held at or above one series and at or below another. */
    void heldMiddles(
            double[] open,
            double[] close,
            double[] floor,
            double[] ceiling,
            double[] above,
            double[] below,
            int length) {
        for (int i = 0; i < length; i++) {
            double middle = (open[i] + close[i]) / 2;
            above[i] = Math.max(middle, floor[i]);
            below[i] = Math.min(middle, ceiling[i]);
        }
    }

    /** Writes {@code values[from + k]} to the bars from {@code starts[k]} up to {@code starts[k + 1]}, for each of so many runs. */
    void spread(double[] values, int from, int[] starts, int runs, double[] out, int at) {
        for (int run = 0; run < runs; run++) {
            for (int i = starts[run]; i < starts[run + 1]; i++) {
                out[at + i] = values[from + run];
            }
        }
    }

    /**
     * Marks where {@code side * (close - mean)} is surely above 0, and where that is too near to tell. The mean is that of
     * {@link #meanSince}, with no start in reach. This needs only the totals' high parts, and no division.
     *
     * @param hair well above the rounding of a total and of a close
     */
    void markBeyondMean(
            double[] close,
            History totals,
            int back,
            double side,
            double hair,
            long[] beyond,
            long[] unsure,
            int length) {
        Arrays.fill(beyond, 0);
        Arrays.fill(unsure, 0);
        for (int i = 0; i < length; i++) {
            int now = totals.at() + i;
            double count = totals.column(2)[now] - totals.column(2)[now - back];
            double lead = side * (close[i] * count - (totals.column(0)[now] - totals.column(0)[now - back]));
            beyond[i >> 6] |= lead > count * hair ? 1L << i : 0;
            unsure[i >> 6] |= Math.abs(lead) < count * hair ? 1L << i : 0;
        }
    }
}
