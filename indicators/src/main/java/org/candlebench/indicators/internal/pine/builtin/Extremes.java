package org.candlebench.indicators.internal.pine.builtin;

import org.candlebench.indicators.internal.pine.runtime.Fault;

/** Highs, lows and pivots. */
public final class Extremes {
    private Extremes() {}

    /** It looks through its window again only when the extreme leaves it. */
    public static final class Highest extends Windowed {
        private int age;
        private int searched;

        /** The highest value that is not na, or with {@code bars} how long ago that was. Of equals it takes the oldest. */
        @Row("float ta.__highest(source, length, bars)")
        public double next(double value, double length, boolean bars) {
            boolean full = take(value, length);
            int count = (int) length;
            if (++age >= count || count != searched) {
                searched = count;
                age = 0;
                for (int back = 1; back < count; back++) {
                    age = values.get(back) >= values.get(age) || Double.isNaN(values.get(age)) ? back : age;
                }
            } else if (value > values.get(age) || Double.isNaN(values.get(age))) {
                age = 0;
            }
            return !full || Double.isNaN(values.get(age)) ? Double.NaN : bars ? -age : values.get(age);
        }
    }

    public static final class Pivot extends Windowed {
        /** A bar on the left may be as high, but none on the right. */
        @Row("float ta.__pivot(source, leftbars, rightbars)")
        public double next(double value, double left, double right) {
            if (left < 0 || right < 0) {
                throw new Fault("A pivot needs 0 or more bars on each side.");
            }
            if (!take(value, Math.floor(left) + Math.floor(right) + 1)) {
                return Double.NaN;
            }
            int at = (int) right;
            double peak = values.get(at);
            for (int back = 0; back <= at + (int) left; back++) {
                if (back < at ? values.get(back) >= peak : values.get(back) > peak) {
                    return Double.NaN;
                }
            }
            return peak;
        }
    }

    public static final class Rising extends Windowed {
        @Row("bool ta.rising(source, length): Whether the series rose on each of the last bars.")
        public boolean next(double value, double length) {
            boolean rising = takeIfAny(value, checked(length) + 1.0) && length >= 1;
            for (int back = 0; rising && back < (int) length; back++) {
                rising = Operators.greater(values.get(back), values.get(back + 1));
            }
            return rising;
        }
    }
}
