package org.candlebench.indicators.internal.rolling;

/** An average of the latest values. One that is not finite gives NaN and starts it afresh. */
public interface MovingAverage {

    double next(double value, boolean commit);

    /** Commits a run of values. */
    default void fill(double[] values, double[] averages, int length) {
        for (int i = 0; i < length; i++) {
            averages[i] = next(values[i], true);
        }
    }
}
