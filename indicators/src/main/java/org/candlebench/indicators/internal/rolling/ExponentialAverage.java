package org.candlebench.indicators.internal.rolling;

/** Starts at the first value, and moves by {@code 2 / (period + 1)} of the way to each new one. */
public final class ExponentialAverage implements MovingAverage {
    private final double weight;
    private double average = Double.NaN;

    public ExponentialAverage(int period) {
        weight = 2 / (period + 1.0);
    }

    @Override
    public double next(double value, boolean commit) {
        double next = after(average, value);
        if (commit) {
            average = next;
        }
        return next;
    }

    /** Keeps the average in a register: each step waits for the one before, and a trip through memory would double that. */
    @Override
    public void fill(double[] values, double[] averages, int length) {
        double current = average;
        for (int i = 0; i < length; i++) {
            current = after(current, values[i]);
            averages[i] = current;
        }
        average = current;
    }

    private double after(double before, double value) {
        if (!Double.isFinite(value)) {
            return Double.NaN;
        }
        return Double.isNaN(before) ? value : before + weight * (value - before);
    }
}
