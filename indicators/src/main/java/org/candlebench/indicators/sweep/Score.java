package org.candlebench.indicators.sweep;

import java.util.Locale;
import org.candlebench.indicators.internal.scoring.Totals;

/** A measure of how a cell traded a fixed stake. For profits as a trader counts them, see {@link AccountScore}. */
public enum Score implements Metric {
    /** The sum of the gains, as a share of the stake. */
    RETURN,
    /** The mean gain over its sample standard deviation, times the root of bars per year; NaN if the deviation is 0. */
    SHARPE,
    /** How many positions were opened. */
    TRADES,
    /** The share of bars with a position. */
    EXPOSURE;

    double of(Totals totals, double barsPerYear) {
        return switch (this) {
            case RETURN -> totals.gain;
            case SHARPE -> totals.sharpe(barsPerYear);
            case TRADES -> totals.trades;
            case EXPOSURE -> totals.exposure();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
