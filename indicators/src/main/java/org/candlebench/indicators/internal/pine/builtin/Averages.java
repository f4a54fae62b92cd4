package org.candlebench.indicators.internal.pine.builtin;

import java.util.stream.IntStream;
import org.candlebench.indicators.internal.pine.runtime.State;

/** Sums and averages. */
public final class Averages {
    private Averages() {}

    /** It keeps what each addition rounds away, so that it cannot drift and a flat run has a flat average. */
    public static final class Sum extends Windowed {
        private double high;
        private double low;
        private int summed;

        @Row("float math.sum(source, length): The sum of the last values that are not na.")
        public double next(double value, double length) {
            int count = (int) length;
            boolean full = takeIfAny(value, length);
            if (count != summed) {
                recount(count);
            } else if (Double.isFinite(value)) {
                add(value);
                add(values.size() > count ? -values.get(count) : 0);
            }
            return full ? high + low : Double.NaN;
        }

        private void recount(int count) {
            summed = count;
            high = 0;
            low = 0;
            for (int back = 0; back < Math.min(count, values.size()); back++) {
                add(values.get(back));
            }
        }

        private void add(double value) {
            double sum = high + value;
            double added = sum - high;
            low += (high - (sum - added)) + (value - added);
            high = sum;
        }
    }

    /** Starts from the simple mean of the first values. */
    public static final class Smoothed extends State {
        private double average;
        private int seen;
        private boolean started;

        @Row("float ta.__smoothed(source, length, weight)")
        public double next(double value, double length, double weight) {
            if (!Double.isFinite(value) || Double.isNaN(length)) {
                return Double.NaN;
            }
            if (started) {
                average += weight * (value - average);
                return average;
            }
            average += value;
            started = ++seen >= (length < 1 ? Windowed.checked(length) : (int) length);
            average /= started ? seen : 1;
            return started ? average : Double.NaN;
        }
    }

    public static final class Weighted extends Windowed {
        @Row("float ta.wma(source, length): The mean with weights from 1 to the length, the newest heaviest.")
        public double next(double value, double length) {
            double filled = Double.isNaN(value) ? values.get(0) : value;
            if (!takeIfAny(filled, length) || Double.isNaN(value)) {
                return Double.NaN;
            }
            int count = (int) length;
            double sum = 0;
            for (int weight = 1; weight <= count; weight++) {
                sum += weight * values.get(count - weight);
            }
            return sum / (count * (count + 1.0) / 2);
        }
    }

    public static final class Gaussian extends Windowed {
        private double[] weights = {};
        private double centre;
        private double width;

        @Row(
                "float ta.alma(series, length, offset, sigma, floor = false): The Arnaud Legoux average, with Gaussian weights.")
        public double next(double value, double length, double offset, double sigma, boolean floor) {
            if (!take(value, length)) {
                return Double.NaN;
            }
            int count = (int) length;
            double peak = floor ? Math.floor(offset * (count - 1)) : offset * (count - 1);
            if (weights.length != count || peak != centre || count / sigma != width) {
                centre = peak;
                width = count / sigma;
                weights = IntStream.range(0, count)
                        .mapToDouble(i -> Math.exp(-(i - centre) * (i - centre) / (2 * width * width)))
                        .toArray();
            }
            double sum = 0;
            double total = 0;
            for (int i = 0; i < count; i++) {
                sum += weights[i] * values.get(count - 1 - i);
                total += weights[i];
            }
            return sum / total;
        }
    }

    public static final class Regression extends Windowed {
        @Row(
                "float ta.linreg(source, length, offset): The least-squares line through the last values, so many bars ago.")
        public double next(double value, double length, double offset) {
            if (!take(value, length)) {
                return Double.NaN;
            }
            int count = (int) length;
            double middle = (count - 1) / 2.0;
            double sum = 0;
            double moment = 0;
            for (int back = 0; back < count; back++) {
                sum += values.get(back);
                moment += (middle - back) * (values.get(back) - value);
            }
            double slope = count == 1 ? 0 : moment / (count * ((double) count * count - 1) / 12);
            return sum / count + slope * (middle - offset);
        }
    }
}
