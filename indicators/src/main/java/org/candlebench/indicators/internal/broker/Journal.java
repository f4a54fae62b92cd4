package org.candlebench.indicators.internal.broker;

/** Hears of what happens to a position. */
public interface Journal {

    Journal NONE = new Journal() {};

    /** The position is about to change, on a bar. */
    default void changing(int bar, Position position) {}

    default void opened() {}

    default void closed(double profit, Position position) {}
}
