package org.candlebench.indicators;

import java.util.function.ToDoubleFunction;

/**
 * An indicator's part in the trading rule: go long when the line is above the upper band, short when it is below the
 * lower, and stay until it is back at zero.
 */
public record Direction(
        ToDoubleFunction<Reading> line, ToDoubleFunction<Reading> upper, ToDoubleFunction<Reading> lower) {

    /** A line between two fixed bands. */
    public static Direction between(ToDoubleFunction<Reading> line, double upper, double lower) {
        return new Direction(line, bar -> upper, bar -> lower);
    }

    /** The position (1, 0 or -1) at a bar's close, given the one before. */
    public int position(Reading bar, int previous) {
        double x = line.applyAsDouble(bar);
        if (x > upper.applyAsDouble(bar)) {
            return 1;
        }
        if (x < lower.applyAsDouble(bar)) {
            return -1;
        }
        return previous * x > 0 ? previous : 0;
    }
}
