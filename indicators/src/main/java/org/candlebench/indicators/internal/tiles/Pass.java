package org.candlebench.indicators.internal.tiles;

import java.util.Optional;

/**
 * Several cells moving through the bars together. For each tile the engine calls {@link #advance}, then {@link #outputs} for
 * every cell in order. To score, it asks for the {@link #fixedBands}' lines instead, or failing those for {@link #signals}.
 */
public interface Pass {

    /** Computes what the cells share. */
    default void advance(Tile tile) {}

    void outputs(int cell, Sink sink);

    /** Only asked of an indicator that has a direction. */
    default void signals(int cell, Tile tile, Signals signals) {
        throw new IllegalStateException("This indicator gives no direction.");
    }

    default Optional<FixedBands> fixedBands() {
        return Optional.empty();
    }
}
