package org.candlebench.indicators.internal.tiles;

import java.util.Arrays;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;

/**
 * The run of bars that a pass is working on.
 *
 * <p>Buffers are always a whole tile long, so kernels need no tail loop: they run on to the end of a vector or a word,
 * and what they leave beyond {@link #length} means nothing.
 */
public final class Tile {
    /** The most bars in a tile; a multiple of 64. */
    public static final int SIZE = 1024;

    private static final int FIELDS = Field.values().length;

    private final Candles candles;
    private final double[][] columns = new double[FIELDS][];
    private int from;
    private int length;
    private int loaded;

    public Tile(Candles candles) {
        this.candles = candles;
    }

    public static double[] buffer() {
        return new double[SIZE];
    }

    public static long[] bits() {
        return new long[SIZE / Long.SIZE];
    }

    public static int words(int bars) {
        return (bars + Long.SIZE - 1) / Long.SIZE;
    }

    public void moveTo(int firstBar, int bars) {
        from = firstBar;
        length = bars;
        loaded = 0;
    }

    public Candles candles() {
        return candles;
    }

    public int from() {
        return from;
    }

    public int length() {
        return length;
    }

    /** The tile's part of a column, in a buffer. */
    @SuppressWarnings("EnumOrdinal") // An EnumMap would cost more than the copy it saves.
    public double[] column(Field field) {
        int index = field.ordinal();
        if (columns[index] == null) {
            columns[index] = buffer();
        }
        if ((loaded & 1 << index) == 0) {
            System.arraycopy(candles.column(field), from, columns[index], 0, length);
            loaded |= 1 << index;
        }
        return columns[index];
    }

    /** Fills a buffer with a column as it was {@code lag} bars earlier: NaN before the first bar. */
    public void lagged(Field field, int lag, double[] buffer) {
        int before = Math.min(length, Math.max(0, lag - from));
        Arrays.fill(buffer, 0, before, Double.NaN);
        if (before < length) {
            System.arraycopy(candles.column(field), from + before - lag, buffer, before, length - before);
        }
    }
}
