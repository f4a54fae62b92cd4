package org.candlebench.indicators.internal.scoring;

import org.candlebench.indicators.internal.tiles.Tile;

/**
 * Where the positions of some cells change within a tile. The cells are the <i>rungs</i> of a ladder, and a <i>level</i> gives
 * all their positions at once: at level 3 the first three are long, at -3 they are short, and the rest are flat.
 */
public final class Changes {
    final int[] decisions = new int[Tile.SIZE];
    final int[] levels = new int[Tile.SIZE];
    int count;
}
