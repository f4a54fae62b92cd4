package org.candlebench.indicators.fvg;

/** Finds the gaps that are large enough to count. */
final class GapFinder {
    private static final int ATR_BARS = 200;

    private final double multiplier;
    private int bars;
    private double rangeSum;
    /** The sum of the true ranges, until there are enough for the average. */
    private double atr;

    private double lastClose;
    private double lastHigh;
    private double lastLow;
    private double olderHigh;
    private double olderLow;
    private double bullLevel;
    private double bearLevel;

    GapFinder(double multiplier) {
        this.multiplier = multiplier;
    }

    /** Looks at the next bar, and tells whether it is valid. If so, the two levels are those of its gaps. */
    boolean next(double open, double high, double low, double close, boolean commit) {
        if (!(Double.isFinite(open) && Double.isFinite(high) && Double.isFinite(low) && Double.isFinite(close))) {
            if (commit) {
                bars = 0;
                rangeSum = 0;
                atr = 0;
            }
            return false;
        }
        int count = Math.min(bars + 1, ATR_BARS + 1);
        double range = high - low;
        double trueRange =
                count == 1 ? range : Math.max(range, Math.max(Math.abs(high - lastClose), Math.abs(low - lastClose)));
        double nextAtr = count < ATR_BARS
                ? atr + trueRange
                : count == ATR_BARS ? (atr + trueRange) / ATR_BARS : (atr * (ATR_BARS - 1) + trueRange) / ATR_BARS;
        double least = count < ATR_BARS ? (rangeSum + range) / count : nextAtr * multiplier;
        // The test of size comes first: it seldom passes, so the processor predicts it well.
        bullLevel = low - olderHigh > least && count >= 3 && low > olderHigh && lastClose > olderHigh
                ? olderHigh
                : Double.NaN;
        bearLevel = olderLow - high > least && count >= 3 && high < olderLow && lastClose < olderLow
                ? olderLow
                : Double.NaN;
        if (commit) {
            bars = count;
            rangeSum += range;
            atr = nextAtr;
            olderHigh = lastHigh;
            olderLow = lastLow;
            lastHigh = high;
            lastLow = low;
            lastClose = close;
        }
        return true;
    }

    /** NaN if the bar completed no bullish gap. */
    double bullLevel() {
        return bullLevel;
    }

    /** NaN if the bar completed no bearish gap. */
    double bearLevel() {
        return bearLevel;
    }
}
