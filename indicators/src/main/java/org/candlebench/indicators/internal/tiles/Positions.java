package org.candlebench.indicators.internal.tiles;

/** What a cell holds on each bar of a tile, and where that changes, one bit per bar. Bits beyond the tile are 0. */
public final class Positions {
    public final long[] longs = Tile.bits();
    public final long[] shorts = Tile.bits();
    public final long[] longChanges = Tile.bits();
    public final long[] shortChanges = Tile.bits();
}
