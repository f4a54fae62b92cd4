package org.candlebench.indicators.internal.scoring;

import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Reading;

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

    /** What the rule says at the close of a bar, given what it said before. */
    public int position(Direction direction, Reading reading, int bar, int previous) {
        return bar < warmUp ? 0 : direction.position(reading, previous);
    }

    /** The position that is really taken when the rule says {@code position}. */
    public int taken(int position) {
        int turned = fade ? -position : position;
        return longOnly ? Math.max(0, turned) : turned;
    }
}
