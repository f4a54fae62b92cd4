package org.candlebench.indicators.internal.tiles;

/** The lowest and highest value of a rolling window on each bar of a tile. */
public final class Span {
    public final double[] lows = Tile.buffer();
    public final double[] highs = Tile.buffer();
}
