package org.candlebench.app.session;

import java.util.Arrays;

/** One value for each bar: those of the history, those that closed since, and perhaps one still forming. Immutable. */
public final class Track {
    public static final Track EMPTY = of(new double[0]);

    private final Pyramid history;
    private final Pyramid since;
    private final int closed;
    private final int size;
    private final double forming;
    private final double beyond;

    private Track(Pyramid history, Pyramid since, int closed, int size, double forming, double beyond) {
        this.beyond = beyond;
        this.history = history;
        this.since = since;
        this.closed = closed;
        this.size = size;
        this.forming = forming;
    }

    /** Shares the array. It reads every value once, so it is not for the window's thread. */
    public static Track of(double[] values) {
        return new Builder(values).snapshot();
    }

    /** No bars of its own, and the same value at every bar. */
    public static Track level(double value) {
        return new Track(EMPTY.history, EMPTY.since, 0, 0, value, value);
    }

    public int size() {
        return size;
    }

    /** NaN outside the track, unless it is a {@link #level}. */
    public double get(int bar) {
        if (bar < 0 || bar >= closed) {
            return bar == closed ? forming : beyond;
        }
        return bar < historySize() ? history.values()[bar] : since.values()[bar - historySize()];
    }

    /** Adds the values of the bars {@code from} up to {@code to} to an extent, and returns it. */
    public Extent extremes(int from, int to, Extent into) {
        if (to - from == 1 || size == 0) {
            into.add(get(from));
            return into;
        }
        history.extremes(Math.max(0, from), Math.min(to, historySize()), into);
        since.extremes(Math.max(0, from - historySize()), Math.min(to, closed) - historySize(), into);
        if (from <= closed && closed < to) {
            into.add(forming);
        }
        return into;
    }

    /** The values of the closed bars. Do not change the array. */
    public double[] closedValues() {
        if (closed == historySize()) {
            return history.values();
        }
        double[] all = Arrays.copyOf(history.values(), closed);
        System.arraycopy(since.values(), 0, all, historySize(), closed - historySize());
        return all;
    }

    private int historySize() {
        return history.values().length;
    }

    /** Grows a track. The history is never copied, so a new bar costs the same however long that is. */
    static final class Builder {
        private final Pyramid history;
        private Pyramid since = new Pyramid(new double[0], 0);
        private int added;

        Builder(double[] values) {
            history = new Pyramid(values, values.length);
        }

        void add(double value) {
            if (added == since.values().length) {
                since = new Pyramid(Arrays.copyOf(since.values(), 256 + added + added / 4), added);
            }
            since.append(added++, value);
        }

        int size() {
            return history.values().length + added;
        }

        Track snapshot() {
            return new Track(history, since, size(), size(), Double.NaN, Double.NaN);
        }

        Track snapshot(double forming) {
            return new Track(history, since, size(), size() + 1, forming, Double.NaN);
        }
    }
}
