package org.candlebench.indicators;

import java.util.List;

/** An indicator's arithmetic and running state. It is all that a new indicator has to compute. */
@FunctionalInterface
public interface Formula {

    /**
     * Sets the outputs for the next bar.
     *
     * @param commit whether the bar is closed; if not, the state must stay as it was
     */
    void step(Reading bar, boolean commit);

    /** The zones that the state holds now. */
    default List<Zone> zones() {
        return List.of();
    }
}
