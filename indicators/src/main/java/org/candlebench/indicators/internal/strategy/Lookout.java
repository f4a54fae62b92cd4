package org.candlebench.indicators.internal.strategy;

import org.candlebench.indicators.internal.pine.program.Evaluator;
import org.candlebench.indicators.internal.pine.runtime.Machine;

/** Finds for one cell how long one of its {@link Lull.Watch}es stays as it is. */
final class Lookout {

    /** Beyond the tolerance of comparisons. */
    private static final double CLEAR = 1e-9;

    private static final double[] ZEROS = new double[Machine.TILE];

    private final double[] one;
    private final double[] other;
    private final double level;

    /** The first bar that may differ from the last one looked at. */
    private int until;

    Lookout(Lull.Watch watch, double[][] columns, Evaluator inputs) {
        one = columns[watch.column()];
        other = watch.other() < 0 ? ZEROS : columns[watch.other()];
        level = inputs.numberOf(watch.level());
    }

    /** The first bar after this one on which the script must run. It is asked after every run, with the end of the tile. */
    int after(int bar, int end) {
        if (bar < until) {
            return until;
        }
        int start = bar & -Machine.TILE;
        until = start + change(bar - start, end - start);
        // A cross that is true now is false on the next bar.
        return bar + 1;
    }

    private int change(int from, int to) {
        double lead = one[from] - other[from] - level;
        int at = from + 1;
        if (Math.abs(lead) > CLEAR) {
            double sign = Math.signum(lead);
            while (at < to && sign * (one[at] - other[at] - level) > CLEAR) {
                at++;
            }
        } else {
            while (at < to && Double.compare(one[at] - other[at] - level, lead) == 0) {
                at++;
            }
        }
        return at;
    }
}
