package org.candlebench.indicators.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The few statistics that the guards need. */
final class Statistics {
    /** Scores this close count as equal: engines agree no better, and picks and ranks must not depend on the engine. */
    static final double SAME = 1e-9;

    private static final double EULER = 0.5772156649;

    private Statistics() {}

    /** The normal distribution function, by a series whose terms all have one sign. */
    static double normal(double x) {
        if (Math.abs(x) > 8) {
            return x > 0 ? 1 : 0;
        }
        double sum = x;
        double term = x;
        for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
            term *= x * x / odd;
            sum += term;
        }
        return 0.5 + sum * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }

    static double normalInverse(double probability) {
        double low = -8;
        double high = 8;
        for (int step = 0; step < 60; step++) {
            double middle = (low + high) / 2;
            if (normal(middle) < probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The best per-bar Sharpe ratio to be expected by luck alone from so many tries. */
    static double luckyBest(double variance, long tries) {
        return tries <= 1
                ? 0
                : Math.sqrt(variance)
                        * ((1 - EULER) * normalInverse(1 - 1.0 / tries)
                                + EULER * normalInverse(1 - 1 / (tries * Math.E)));
    }

    /** The probability that the true per-bar Sharpe ratio is above a benchmark (Bailey and López de Prado, 2014). */
    static double sharpeAbove(double benchmark, double sharpe, int bars, double skew, double kurtosis) {
        return normal((sharpe - benchmark)
                * Math.sqrt(bars - 1.0)
                / Math.sqrt(1 - skew * sharpe + (kurtosis - 1) / 4 * sharpe * sharpe));
    }

    /** The same for any benchmark, from the gains of each bar; NaN if they do not vary. */
    static DoubleUnaryOperator sharpeAbove(double[] gains) {
        int bars = gains.length;
        double variance = moment(gains, 2);
        double sharpe = mean(gains) / Math.sqrt(variance * bars / (bars - 1));
        double skew = moment(gains, 3) / Math.pow(variance, 1.5);
        double kurtosis = moment(gains, 4) / (variance * variance);
        return benchmark -> variance > 0 ? sharpeAbove(benchmark, sharpe, bars, skew, kurtosis) : Double.NaN;
    }

    /**
     * By the mean over its standard error. Many small gains and rare large losses flatter that, so a negative skew is corrected for
     * (Hall, 1992). A positive one earns no credit, or one lucky jump would count as proof.
     */
    static double meanAboveZero(double[] values) {
        double variance = moment(values, 2);
        double t = mean(values) / Math.sqrt(variance / (values.length - 1));
        double skew = Math.min(0, moment(values, 3) / Math.pow(variance, 1.5)) / Math.sqrt(values.length);
        return variance > 0
                ? normal(Math.min(t, t + skew * (2 * t * t + 1) / 6 + skew * skew * t * t * t / 27))
                : Double.NaN;
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** Of the first so many values, which it sorts; NaN for none. */
    static double median(double[] values, int count) {
        Arrays.sort(values, 0, count);
        return count == 0
                ? Double.NaN
                : count % 2 == 1 ? values[count / 2] : (values[count / 2 - 1] + values[count / 2]) / 2;
    }

    /** A central moment of the population. */
    static double moment(double[] values, int order) {
        double mean = mean(values);
        double sum = 0;
        for (double value : values) {
            double square = (value - mean) * (value - mean);
            sum += order == 2 ? square : order == 3 ? square * (value - mean) : square * square;
        }
        return sum / values.length;
    }

    /** Spearman's correlation over the places where both have a value; NaN for fewer than three. */
    static double rankCorrelation(double[] first, double[] second) {
        int[] both = IntStream.range(0, first.length)
                .filter(i -> !Double.isNaN(first[i]) && !Double.isNaN(second[i]))
                .toArray();
        double[] a = centredRanks(IntStream.of(both).mapToDouble(i -> first[i]).toArray());
        double[] b = centredRanks(IntStream.of(both).mapToDouble(i -> second[i]).toArray());
        double product =
                IntStream.range(0, both.length).mapToDouble(i -> a[i] * b[i]).sum() / both.length;
        return both.length < 3 ? Double.NaN : product / Math.sqrt(moment(a, 2) * moment(b, 2));
    }

    /** Equal values share the mean of their ranks. */
    private static double[] centredRanks(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        Map<Double, Double> ranks = new HashMap<>();
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] <= sorted[from] + SAME) {
                to++;
            }
            for (int i = from; i < to; i++) {
                ranks.put(sorted[i], (from + to - sorted.length) / 2.0);
            }
        }
        return DoubleStream.of(values)
                .map(value -> ranks.getOrDefault(value, Double.NaN))
                .toArray();
    }
}
