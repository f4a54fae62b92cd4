package org.candlebench.indicators.sweep;

import java.util.Locale;

/** A measure that only the sweep of a {@link Basket} has. */
public enum BasketScore implements Metric {
    /** How many symbols have a score in the part. */
    SYMBOLS,
    /** The share of those whose {@link Score#RETURN} is above 0. */
    SHARE_GAINING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
