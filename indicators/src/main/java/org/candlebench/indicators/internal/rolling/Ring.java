package org.candlebench.indicators.internal.rolling;

import java.util.Arrays;

/** A queue of doubles that can also drop its newest. */
public final class Ring {
    /** A window may be set far longer than any data, so beyond this the buffer grows only as it fills. */
    private static final int MOST_AT_FIRST = 1 << 16;

    private double[] values;
    private int head;
    private int size;

    public Ring(int expected) {
        values = new double[Integer.highestOneBit(Math.max(1, Math.min(expected, MOST_AT_FIRST) - 1)) * 2];
    }

    public int size() {
        return size;
    }

    /** Counts from the oldest. */
    public double get(int index) {
        return values[(head + index) & (values.length - 1)];
    }

    public void add(double value) {
        if (size == values.length) {
            grow();
        }
        values[(head + size++) & (values.length - 1)] = value;
    }

    public void dropOldest() {
        head = (head + 1) & (values.length - 1);
        size--;
    }

    public void dropNewest() {
        size--;
    }

    public void clear() {
        size = 0;
    }

    private void grow() {
        double[] larger = new double[Math.multiplyExact(values.length, 2)];
        Arrays.setAll(larger, i -> i < size ? get(i) : 0);
        values = larger;
        head = 0;
    }
}
