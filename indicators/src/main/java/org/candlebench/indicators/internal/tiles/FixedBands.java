package org.candlebench.indicators.internal.tiles;

/** A pass whose cells each compare a line with two fixed bands. Neighbours may share the line, and are then scored together. */
public interface FixedBands {
    /** Whether a cell, not the first, has the line of the cell before it. */
    boolean sharesLine(int cell);

    /** At or above 0. */
    double upper(int cell);

    /** At or below 0. */
    double lower(int cell);

    /** The line on the current tile. It is asked in order, for the first cell of each run that shares one. */
    double[] line(int cell);

    /** Marks the signals of a cell that shares its line with no other. A pass may do that without writing the line out. */
    default void markAlone(int cell, BitKernels bits, Signals signals, int length) {
        double[] line = line(cell);
        bits.outside(line, 0, 0, signals.positive, signals.negative, length);
        bits.outside(line, upper(cell), lower(cell), signals.above, signals.below, length);
    }
}
