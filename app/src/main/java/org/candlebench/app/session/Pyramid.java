package org.candlebench.app.session;

/**
 * Values with the extremes of every 16, 256, 4,096, ... of them, so that the extremes of any span cost a few dozen reads.
 * It only ever grows, and nothing once written changes, so other threads may read the part that they were told of.
 */
final class Pyramid {
    private static final int SHIFT = 4;
    private static final int FAN = 1 << SHIFT;

    private final double[] values;
    private final double[][] lows;
    private final double[][] highs;
    private final Extent scratch = new Extent();

    /** Takes over an array, whose first {@code filled} values are set. */
    Pyramid(double[] values, int filled) {
        this.values = values;
        int levels = 1 + (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.max(1, values.length))) / SHIFT;
        lows = new double[levels][];
        highs = new double[levels][];
        for (int level = 1; level < levels; level++) {
            lows[level] = new double[values.length >> (SHIFT * level)];
            highs[level] = new double[lows[level].length];
            for (int block = 0; block < filled >> (SHIFT * level); block++) {
                summarise(level, block);
            }
        }
    }

    double[] values() {
        return values;
    }

    /** Sets the first value that is not set yet. */
    void append(int index, double value) {
        values[index] = value;
        for (int level = 1, count = index + 1; count % FAN == 0; level++) {
            count >>= SHIFT;
            summarise(level, count - 1);
        }
    }

    void extremes(int first, int end, Extent into) {
        int from = first;
        int to = end;
        for (int level = 0; from < to; level++) {
            int firstWhole = Math.min(to, (from + FAN - 1) & -FAN);
            int endWhole = Math.max(firstWhole, to & -FAN);
            scan(level, from, firstWhole, into);
            scan(level, endWhole, to, into);
            from = firstWhole >> SHIFT;
            to = endWhole >> SHIFT;
        }
    }

    private void summarise(int level, int block) {
        scan(level - 1, block * FAN, (block + 1) * FAN, scratch.clear());
        lows[level][block] = scratch.low();
        highs[level][block] = scratch.high();
    }

    private void scan(int level, int from, int to, Extent into) {
        for (int i = from; i < to; i++) {
            if (level == 0) {
                into.add(values[i]);
            } else {
                into.widen(lows[level][i], highs[level][i]);
            }
        }
    }
}
