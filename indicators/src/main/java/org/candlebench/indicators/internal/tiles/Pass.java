package org.candlebench.indicators.internal.tiles;

/**
 * Several cells moving through the bars together. For each tile the engine calls {@link #advance}, then either
 * {@link #outputs} or {@link #signals} for every cell in order.
 */
public interface Pass {

    /** Computes what the cells share. */
    default void advance(Tile tile) {}

    void outputs(int cell, Sink sink);

    /** Only asked of an indicator that has a direction. */
    default void signals(int cell, Tile tile, Signals signals) {
        throw new IllegalStateException("This indicator gives no direction.");
    }
}
