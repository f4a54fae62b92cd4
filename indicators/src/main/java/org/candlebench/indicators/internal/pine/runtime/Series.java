package org.candlebench.indicators.internal.pine.runtime;

import java.util.Arrays;

/**
 * The latest values of a series. A copy shares the buffer, and so costs nothing: its first new value goes into one of two spare
 * places, which the original later writes over. It takes a buffer of its own for a second.
 */
public final class Series extends State {
    /** The longest that a look-back may be, and what is kept where it can change from bar to bar. */
    public static final int DEEPEST = 10_000;

    private double[] ring = new double[4];
    private int count;
    private int kept;
    /** The count at which a copy must stop sharing. */
    private int sharesUntil = -1;

    /** Adds a value, and keeps at least so many of the latest from now on. */
    public void add(double value, int depth) {
        if (count == sharesUntil) {
            ring = ring.clone();
        }
        if (kept + 2 >= ring.length) {
            makeRoom(depth);
        }
        ring[count++ & (ring.length - 1)] = value;
        kept++;
    }

    /** How many values can be read. */
    public int size() {
        return kept;
    }

    /** The latest value for 0, the one before for 1; NaN beyond the first. */
    public double get(int back) {
        return back < kept ? ring[(count - 1 - back) & (ring.length - 1)] : Double.NaN;
    }

    /** The latest values, newest first. */
    public double[] latest(int length) {
        double[] values = new double[length];
        Arrays.setAll(values, this::get);
        return values;
    }

    @Override
    protected void copyParts(Copier copier) {
        sharesUntil = count + 1;
    }

    @Override
    protected long ownBytes() {
        return (long) Double.BYTES * ring.length;
    }

    private void makeRoom(int depth) {
        if (kept >= depth) {
            kept--;
            return;
        }
        double[] larger = new double[2 * ring.length];
        for (int back = 0; back < kept; back++) {
            larger[(count - 1 - back) & (larger.length - 1)] = get(back);
        }
        ring = larger;
    }
}
