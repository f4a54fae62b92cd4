package org.candlebench.indicators.internal.tiles;

import java.util.Arrays;

/** Where a cell's line stands on each bar of a tile, one bit per bar. */
public final class Signals {
    public final long[] above = Tile.bits();
    public final long[] below = Tile.bits();
    public final long[] positive = Tile.bits();
    public final long[] negative = Tile.bits();

    public void clear() {
        Arrays.fill(above, 0);
        Arrays.fill(below, 0);
        Arrays.fill(positive, 0);
        Arrays.fill(negative, 0);
    }
}
