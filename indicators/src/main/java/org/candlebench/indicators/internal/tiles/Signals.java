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

    /** Sets a bar's bits, which must have been cleared. */
    public void mark(int bar, double line, double upper, double lower) {
        int word = bar / Long.SIZE;
        above[word] |= line > upper ? 1L << bar : 0;
        below[word] |= line < lower ? 1L << bar : 0;
        positive[word] |= line > 0 ? 1L << bar : 0;
        negative[word] |= line < 0 ? 1L << bar : 0;
    }
}
