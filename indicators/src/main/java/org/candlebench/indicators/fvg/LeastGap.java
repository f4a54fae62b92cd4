package org.candlebench.indicators.fvg;

import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.internal.tiles.Tile;

/** The size that a gap must exceed: infinite until there are three valid bars in a row, and NaN on an invalid bar. */
final class LeastGap {
    static final int ATR_BARS = 200;

    private final double multiplier;
    private int bars;
    private double rangeSum;
    /** The sum of the true ranges, until there are enough for the average. */
    private double atr;

    private double lastClose;

    LeastGap(double multiplier) {
        this.multiplier = multiplier;
    }

    double next(double open, double high, double low, double close, boolean commit) {
        if (!isValid(open, high, low, close)) {
            if (commit) {
                bars = 0;
                rangeSum = 0;
                atr = 0;
            }
            return Double.NaN;
        }
        int count = Math.min(bars + 1, ATR_BARS + 1);
        double range = high - low;
        double trueRange = count == 1 ? range : trueRange(high, low, lastClose);
        double nextAtr = count < ATR_BARS
                ? atr + trueRange
                : count == ATR_BARS ? (atr + trueRange) / ATR_BARS : smoothed(atr, trueRange);
        double least = count < 3
                ? Double.POSITIVE_INFINITY
                : count < ATR_BARS ? (rangeSum + range) / count : nextAtr * multiplier;
        if (commit) {
            bars = count;
            rangeSum += range;
            atr = nextAtr;
            lastClose = close;
        }
        return least;
    }

    /** Commits a tile. Each average waits for the division of the one before, so the loop keeps it in a register. */
    void fill(Tile tile, double[] least) {
        double[] open = tile.column(Field.OPEN);
        double[] high = tile.column(Field.HIGH);
        double[] low = tile.column(Field.LOW);
        double[] close = tile.column(Field.CLOSE);
        int length = tile.length();
        int i = 0;
        while (i < length) {
            least[i] = next(open[i], high[i], low[i], close[i], true);
            i++;
            if (bars >= ATR_BARS) {
                double average = atr;
                for (; i < length && isValid(open[i], high[i], low[i], close[i]); i++) {
                    average = smoothed(average, trueRange(high[i], low[i], close[i - 1]));
                    least[i] = average * multiplier;
                }
                atr = average;
                lastClose = close[i - 1];
            }
        }
    }

    private static boolean isValid(double open, double high, double low, double close) {
        return Double.isFinite(open) && Double.isFinite(high) && Double.isFinite(low) && Double.isFinite(close);
    }

    private static double trueRange(double high, double low, double closeBefore) {
        return Math.max(high - low, Math.max(Math.abs(high - closeBefore), Math.abs(low - closeBefore)));
    }

    private static double smoothed(double average, double trueRange) {
        return (average * (ATR_BARS - 1) + trueRange) / ATR_BARS;
    }
}
