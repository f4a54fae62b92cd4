package org.candlebench.indicators.internal.scoring;

/**
 * The terms of trading.
 *
 * @param fee for each side of a trade, as a share of its value
 */
public record Terms(double fee, boolean fade, boolean longOnly, boolean ownCommission) {

    public Terms(double fee, boolean fade, boolean longOnly) {
        this(fee, fade, longOnly, false);
    }

    /** The position that is really taken when the rule says {@code position}. */
    public int taken(int position) {
        int turned = fade ? -position : position;
        return longOnly ? Math.max(0, turned) : turned;
    }
}
