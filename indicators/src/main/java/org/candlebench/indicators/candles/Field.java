package org.candlebench.indicators.candles;

import java.util.Locale;

/** A column of {@link Candles}. */
public enum Field {
    OPEN,
    HIGH,
    LOW,
    CLOSE,
    VOLUME;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
