package org.candlebench.indicators.internal.rolling;

/**
 * A running sum that keeps what each addition rounds away. For prices of like size nothing is lost at all, so a window's
 * sum does not depend on what has passed through it: it cannot drift, and a flat run gives a flat average.
 */
public final class ExactSum {
    private double high;
    private double low;

    /** One two-part sum less another, rounded once. */
    public static double difference(double high, double low, double earlierHigh, double earlierLow) {
        double rough = high - earlierHigh;
        double taken = high - rough;
        double error = (high - (rough + taken)) + (taken - earlierHigh);
        return rough + (error + (low - earlierLow));
    }

    public void add(double value) {
        double sum = high + value;
        double added = sum - high;
        low += (high - (sum - added)) + (value - added);
        high = sum;
    }

    public void addProduct(double a, double b) {
        double product = a * b;
        add(product);
        low += Math.fma(a, b, -product);
    }

    public void subtract(ExactSum other) {
        add(-other.high);
        low -= other.low;
    }

    /** Moves what it can of the low part into the high, so that the low part stays small in an endless sum. */
    public void tidy() {
        double rest = low;
        low = 0;
        add(rest);
    }

    public void set(ExactSum other) {
        high = other.high;
        low = other.low;
    }

    public void clear() {
        high = 0;
        low = 0;
    }

    public double high() {
        return high;
    }

    public double low() {
        return low;
    }

    public double value() {
        return high + low;
    }
}
