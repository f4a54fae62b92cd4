package org.candlebench.indicators.internal.tiles;

import java.util.Arrays;

/** Columns that hold the current tile and a fixed number of entries before it, side by side in one array each. */
public final class History {
    private final double[][] columns;
    private final int depth;
    private int at;
    private int length;

    /** Creates columns that hold {@code filler} before their first entry. */
    public History(int count, int depth, double filler) {
        this.depth = depth;
        at = depth;
        // Room for twice the depth makes the copying in advance() constant per entry, however deep.
        columns = new double[count][Math.addExact(2 * depth, Tile.SIZE + Long.SIZE)];
        for (double[] column : columns) {
            Arrays.fill(column, 0, depth, filler);
        }
    }

    /** Moves past the last tile and makes room for the next. */
    public void advance(int entries) {
        at += length;
        length = entries;
        if (at > 2 * depth) {
            for (double[] column : columns) {
                System.arraycopy(column, at - depth, column, 0, depth);
            }
            at = depth;
        }
    }

    public double[] column(int index) {
        return columns[index];
    }

    /** Where the current tile starts in the columns. */
    public int at() {
        return at;
    }
}
