package org.candlebench.indicators.internal.rolling;

/** The simple or linearly weighted mean of a full window; NaN until it is full. */
public final class WindowAverage implements MovingAverage {
    private static final int LEAST_STEPS_BETWEEN_RECOUNTS = 1024;

    private final int period;
    private final boolean weighted;
    private final Ring window;
    private final ExactSum sum = new ExactSum();
    private final ExactSum weightedSum = new ExactSum();
    private final ExactSum nextSum = new ExactSum();
    private final ExactSum nextWeightedSum = new ExactSum();
    private int steps;

    private WindowAverage(int period, boolean weighted) {
        this.period = period;
        this.weighted = weighted;
        window = new Ring(period);
    }

    public static WindowAverage simple(int period) {
        return new WindowAverage(period, false);
    }

    /** Weights run from 1 to {@code period}, the newest heaviest. */
    public static WindowAverage weighted(int period) {
        return new WindowAverage(period, true);
    }

    @Override
    public double next(double value, boolean commit) {
        if (!Double.isFinite(value)) {
            if (commit) {
                window.clear();
                recount();
            }
            return Double.NaN;
        }
        boolean full = window.size() == period;
        int size = full ? period : window.size() + 1;
        nextSum.set(sum);
        nextSum.add(value);
        if (weighted) {
            nextWeightedSum.set(weightedSum);
            nextWeightedSum.addProduct(size, value);
        }
        if (full) {
            nextSum.add(-window.get(0));
            if (weighted) {
                nextWeightedSum.subtract(sum);
            }
        }
        if (commit) {
            keep(value, full);
        }
        if (size < period) {
            return Double.NaN;
        }
        return weighted ? nextWeightedSum.value() / (period * (period + 1.0) / 2) : nextSum.value() / period;
    }

    private void keep(double value, boolean full) {
        if (full) {
            window.dropOldest();
        }
        window.add(value);
        sum.set(nextSum);
        weightedSum.set(nextWeightedSum);
        if (++steps >= Math.max(period, LEAST_STEPS_BETWEEN_RECOUNTS)) {
            recount();
        }
    }

    /** Clears what values of wildly different size may have left in the sums. */
    private void recount() {
        steps = 0;
        sum.clear();
        weightedSum.clear();
        for (int i = 0; i < window.size(); i++) {
            sum.add(window.get(i));
            if (weighted) {
                weightedSum.addProduct(i + 1, window.get(i));
            }
        }
    }
}
