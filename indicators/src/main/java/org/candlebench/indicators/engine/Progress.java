package org.candlebench.indicators.engine;

import java.util.concurrent.CancellationException;

/** Watches a calculation and can stop it. Worker threads call it often and side by side, so it must be quick. */
public interface Progress {
    /** Never stops the work. */
    Progress NONE = new Progress() {};

    /** Reports the share of the work that is done, from 0 to 1. */
    default void advanced(double share) {}

    /** Once true, a sweep returns what it has and a batch throws {@link CancellationException}. */
    default boolean cancelled() {
        return false;
    }
}
