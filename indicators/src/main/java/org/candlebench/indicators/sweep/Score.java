package org.candlebench.indicators.sweep;

import java.util.Locale;

/** A measure of how a cell traded. */
public enum Score {
    /** The sum of the gains, as a share of the stake. */
    RETURN,
    /** The mean gain over its sample standard deviation, times the root of bars per year; NaN if the deviation is 0. */
    SHARPE,
    /** How many positions were opened. */
    TRADES,
    /** The share of bars with a position. */
    EXPOSURE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
