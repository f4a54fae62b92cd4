package org.candlebench.indicators.sweep;

/** The two stretches of the data that are scored apart. */
public enum Part {
    /** The earlier bars, on which cells are ranked. */
    TUNING,
    /** The later bars, which show whether the ranking lasted. */
    HOLD_OUT;

    /** The block of the totals that holds this part. */
    int block() {
        return this == TUNING ? 0 : 1;
    }
}
