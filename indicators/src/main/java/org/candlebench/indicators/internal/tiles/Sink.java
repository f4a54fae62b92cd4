package org.candlebench.indicators.internal.tiles;

import org.candlebench.indicators.Output;

/** Where one cell's outputs for the current tile go. */
public final class Sink {
    private final Tile tile;
    private double[][] arrays = {};
    private int offset;

    public Sink(Tile tile) {
        this.tile = tile;
    }

    /** Points at arrays by output index, null where unwanted; the tile's first bar goes to {@code at}. */
    public void aimAt(double[][] targets, int at) {
        arrays = targets;
        offset = at;
    }

    public Tile tile() {
        return tile;
    }

    public boolean wants(Output output) {
        return arrays[output.index()] != null;
    }

    /** Copies a buffer out, if the output is wanted. */
    public void put(Output output, double[] buffer) {
        if (wants(output)) {
            System.arraycopy(buffer, 0, array(output), offset, tile.length());
        }
    }

    /** A wanted output's whole array, to be written from {@link #offset}. */
    public double[] array(Output output) {
        return arrays[output.index()];
    }

    public int offset() {
        return offset;
    }
}
