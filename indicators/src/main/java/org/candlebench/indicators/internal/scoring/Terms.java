package org.candlebench.indicators.internal.scoring;

/**
 * The terms of trading.
 *
 * @param fee for each side of a trade, as a share of its value
 * @param warmUp the first bar at whose close a position may be decided
 */
public record Terms(double fee, boolean fade, boolean longOnly, boolean ownCommission, int warmUp) {

    public Terms(double fee, boolean fade, boolean longOnly) {
        this(fee, fade, longOnly, false, 0);
    }

    /** The position that is really taken when the rule says {@code position}. */
    public int taken(int position) {
        int turned = fade ? -position : position;
        return longOnly ? Math.max(0, turned) : turned;
    }
}
