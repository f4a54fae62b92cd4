package org.candlebench.indicators.internal.pine.builtin;

import org.candlebench.indicators.internal.pine.runtime.State;

/** Crosses, and what happened when. A cross is measured from the last bar on which both series had a value. */
public final class Signals {
    private Signals() {}

    public static final class Crossover extends State {
        private double before = Double.NaN;

        @Row("bool ta.crossover(source1, source2): Whether the first has just risen above the second.")
        public boolean next(double first, double second) {
            double lead = first - second;
            boolean crossed = lead > 0 && before <= 0;
            before = Double.isNaN(lead) ? before : lead;
            return crossed;
        }
    }

    public static final class Cross extends State {
        /** The last lead that was not 0, so that touching and turning back is no cross. */
        private double before;

        @Row("bool ta.cross(source1, source2): Whether the two have just changed places.")
        public boolean next(double first, double second) {
            if (!Operators.unequal(first, second)) {
                return false;
            }
            boolean crossed = before * (first - second) < 0;
            before = Math.signum(first - second);
            return crossed;
        }
    }

    public static final class ValueWhen extends Windowed {
        @Row(
                "float ta.valuewhen(condition, source, occurrence): The value on the latest bar where the condition held; with 1, on the one before that.")
        public double next(boolean condition, double value, int occurrence) {
            checked(occurrence + 1.0);
            if (condition) {
                values.add(value, occurrence + 1);
            }
            return values.get(occurrence);
        }
    }
}
