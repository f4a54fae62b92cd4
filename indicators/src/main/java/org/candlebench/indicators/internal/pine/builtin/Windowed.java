package org.candlebench.indicators.internal.pine.builtin;

import org.candlebench.indicators.internal.pine.runtime.Fault;
import org.candlebench.indicators.internal.pine.runtime.Series;
import org.candlebench.indicators.internal.pine.runtime.State;

/** The state of a function of the last so many values. */
public abstract class Windowed extends State {
    Series values = new Series();
    private int least;

    /** Its length may change from bar to bar, so it must keep all that could be asked for. */
    public final void expectAnyLength() {
        least = Series.DEEPEST;
    }

    /** Takes a value, and tells whether there are {@code length} of them. A length of na gives false. */
    final boolean take(double value, double length) {
        values.add(value, Math.max(least, checked(length)) + 1);
        return values.size() >= (int) length && length >= 1;
    }

    /** The same, but na is left out. */
    final boolean takeIfAny(double value, double length) {
        return Double.isFinite(value) ? take(value, length) : values.size() >= checked(length) && length >= 1;
    }

    static int checked(double length) {
        if (length < 1 || length >= Series.DEEPEST + 1) {
            throw new Fault("A length must be from 1 to 10,000, and this one is " + Strings.plain(length) + ".");
        }
        return (int) length;
    }
}
