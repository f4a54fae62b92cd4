package org.candlebench.indicators;

import static java.lang.Double.NaN;
import static java.lang.Double.isFinite;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.candles.Candles;

/** The indicators by brute force, written from their definitions and sharing no code with the library. */
final class Definitions {
    private final Indicator<?> indicator;
    private final int size;
    private final double[] open;
    private final double[] high;
    private final double[] low;
    private final double[] close;
    private final double[] volume;
    private final double[][] out;

    private Definitions(Indicator<?> indicator, Candles candles) {
        this.indicator = indicator;
        size = candles.size();
        open = candles.open();
        high = candles.high();
        low = candles.low();
        close = candles.close();
        volume = candles.volume();
        out = new double[indicator.description().outputs().size()][size];
        Stream.of(out).forEach(series -> Arrays.fill(series, NaN));
    }

    static double[][] of(Indicator<?> indicator, Candles candles) {
        Definitions run = new Definitions(indicator, candles);
        switch (indicator.description().name()) {
            case "fvg_positioning_average" -> run.fvg();
            case "bulls_v_bears" -> run.bullsVBears();
            case "stochastic_distance" -> run.stochasticDistance();
            case "daily_factor" -> run.dailyFactor();
            case "gopalakrishnan_range_index" -> run.gapo();
            case "ad" -> run.accumulation();
            case "advance_decline_line" -> run.advanceDecline();
            default -> throw new AssertionError("No definition for " + indicator);
        }
        return run.out;
    }

    private void fvg() {
        List<List<double[]>> gaps = List.of(new ArrayList<>(), new ArrayList<>());
        int k = 0;
        double ranges = 0;
        double trueRanges = 0;
        double atr = 0;
        for (int t = 0; t < size; t++) {
            if (!finite(open[t], high[t], low[t], close[t])) {
                gaps.forEach(List::clear);
                k = 0;
                ranges = 0;
                trueRanges = 0;
                continue;
            }
            k++;
            double trueRange = k == 1
                    ? high[t] - low[t]
                    : DoubleStream.of(
                                    high[t] - low[t], Math.abs(high[t] - close[t - 1]), Math.abs(low[t] - close[t - 1]))
                            .max()
                            .orElseThrow();
            ranges += high[t] - low[t];
            trueRanges += trueRange;
            atr = k <= 200 ? trueRanges / 200 : (atr * 199 + trueRange) / 200;
            double least = k < 200 ? ranges / k : atr * number("atr_multiplier");
            if (k >= 3 && low[t] > high[t - 2] && close[t - 1] > high[t - 2] && low[t] - high[t - 2] > least) {
                gaps.get(0).add(new double[] {t - 2, high[t - 2]});
            }
            if (k >= 3 && high[t] < low[t - 2] && close[t - 1] < low[t - 2] && low[t - 2] - high[t] > least) {
                gaps.get(1).add(new double[] {t - 2, low[t - 2]});
            }
            for (int side = 0; side < 2; side++) {
                List<double[]> kept = gaps.get(side);
                while (!kept.isEmpty()
                        && (text("lookback_type").equals("bar_count")
                                ? kept.get(0)[0] < t - number("lookback")
                                : kept.size() > number("lookback"))) {
                    kept.remove(0);
                }
                out[side][t] = kept.stream()
                                .map(gap -> new BigDecimal(gap[1]))
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .doubleValue()
                        / kept.size();
            }
            out[2][t] = Math.max((open[t] + close[t]) / 2, out[0][t]);
            out[3][t] = Math.min((open[t] + close[t]) / 2, out[1][t]);
        }
    }

    private void bullsVBears() {
        double[] value = out[0];
        double last = NaN;
        for (int t = 0; t < size; t++) {
            out[3][t] = average(t);
            if (finite(high[t], low[t], out[3][t])) {
                out[1][t] = high[t] - out[3][t];
                out[2][t] = out[3][t] - low[t];
            }
            if (text("calculation_method").equals("normalized")) {
                value[t] = scaled(out[1], t) - scaled(out[2], t);
                out[4][t] = number("threshold_level");
                out[5][t] = -number("threshold_level");
            } else {
                value[t] = out[1][t] - out[2][t];
                DoubleSummaryStatistics seen = window(value, t, number("raw_rolling_period"));
                if (seen.getCount() > 0) {
                    out[4][t] = seen.getMin()
                            + (seen.getMax() - seen.getMin()) * (number("raw_threshold_percentile") / 100);
                    out[5][t] = seen.getMin()
                            + (seen.getMax() - seen.getMin()) * ((100 - number("raw_threshold_percentile")) / 100);
                }
            }
            if (isFinite(value[t])) {
                out[6][t] = value[t] > out[4][t] ? 1 : 0;
                out[7][t] = value[t] < out[5][t] ? 1 : 0;
                out[8][t] = value[t] > 0 && last <= 0 ? 1 : 0;
                out[9][t] = value[t] < 0 && last >= 0 ? 1 : 0;
                last = value[t];
            }
        }
    }

    private double average(int t) {
        int period = (int) number("period");
        if (text("ma_type").equals("ema")) {
            double before = t == 0 ? NaN : out[3][t - 1];
            return !isFinite(close[t])
                    ? NaN
                    : isFinite(before) ? before + 2.0 / (period + 1) * (close[t] - before) : close[t];
        }
        if (window(close, t, period).getCount() < period) {
            return NaN;
        }
        BigDecimal sum = BigDecimal.ZERO;
        long weights = 0;
        for (int i = 1; i <= period; i++) {
            int weight = text("ma_type").equals("wma") ? i : 1;
            sum = sum.add(new BigDecimal(close[t - period + i]).multiply(BigDecimal.valueOf(weight)));
            weights += weight;
        }
        return sum.doubleValue() / weights;
    }

    private double scaled(double[] leg, int t) {
        DoubleSummaryStatistics seen = window(leg, t, number("normalized_bars_back"));
        return seen.getMax() > seen.getMin()
                ? ((leg[t] - seen.getMin()) / (seen.getMax() - seen.getMin()) - 0.5) * 100
                : NaN;
    }

    private void stochasticDistance() {
        int lag = (int) number("length1");
        int lookback = (int) number("lookback_length");
        double[] distance = IntStream.range(0, size)
                .mapToDouble(t -> t < lag ? NaN : Math.abs(close[t] - close[t - lag]))
                .toArray();
        for (int t = 0; t < size; t++) {
            if (window(close, t, lag + lookback).getCount() < lag + lookback) {
                continue;
            }
            DoubleSummaryStatistics seen = window(distance, t, lookback);
            double span = seen.getMax() - seen.getMin();
            double magnitude = span > 1e-12 ? (distance[t] - seen.getMin()) / span * 100 : 0;
            double d =
                    close[t] > close[t - lag] + 1e-12 ? magnitude : close[t] + 1e-12 < close[t - lag] ? -magnitude : 0;
            boolean first = !isFinite(out[0][t - 1]);
            double last = first ? 0 : out[0][t - 1];
            double a = 2 / (number("length2") + 1);
            double now = first ? d : a * d + (1 - a) * last;
            out[0][t] = now;
            boolean up = d > now || (last < number("os_level") && number("os_level") < now);
            boolean down = d < now || (last > number("ob_level") && number("ob_level") > now);
            out[1][t] = up ? 1 : down ? -1 : 0;
        }
    }

    private void dailyFactor() {
        int before = -1;
        for (int t = 0; t < size; t++) {
            if (finite(open[t], high[t], low[t], close[t])) {
                out[0][t] = before < 0 || high[before] == low[before]
                        ? 0
                        : Math.abs(open[before] - close[before]) / (high[before] - low[before]);
                out[1][t] = before < 0 ? close[t] : out[1][before] + 2.0 / 15 * (close[t] - out[1][before]);
                out[2][t] = Math.signum(close[t] - out[1][t]) * (out[0][t] > number("threshold_level") ? 2 : 1);
                before = t;
            }
        }
    }

    private void gapo() {
        double length = number("length");
        for (int t = 0; t < size; t++) {
            DoubleSummaryStatistics highs = window(high, t, length);
            DoubleSummaryStatistics lows = window(low, t, length);
            if (highs.getCount() == length && lows.getCount() == length && highs.getMax() > lows.getMin()) {
                out[0][t] = Math.log(highs.getMax() - lows.getMin()) / Math.log(length);
            }
        }
    }

    private void accumulation() {
        double total = 0;
        for (int t = 0; t < size; t++) {
            if (finite(high[t], low[t], close[t], volume[t])) {
                total += high[t] == low[t]
                        ? 0
                        : ((close[t] - low[t]) - (high[t] - close[t])) / (high[t] - low[t]) * volume[t];
                out[0][t] = total;
            }
        }
    }

    private void advanceDecline() {
        for (int t = 0; t < size; t++) {
            double value = Map.of(
                            "open",
                            open[t],
                            "high",
                            high[t],
                            "low",
                            low[t],
                            "close",
                            close[t],
                            "volume",
                            volume[t],
                            "hl2",
                            (high[t] + low[t]) / 2,
                            "hlc3",
                            (high[t] + low[t] + close[t]) / 3,
                            "ohlc4",
                            (open[t] + high[t] + low[t] + close[t]) / 4)
                    .get(text("source"));
            if (isFinite(value)) {
                out[0][t] = value + (t > 0 && isFinite(out[0][t - 1]) ? out[0][t - 1] : 0);
            }
        }
    }

    private static DoubleSummaryStatistics window(double[] series, int last, double length) {
        return Arrays.stream(series, Math.max(0, last + 1 - (int) length), last + 1)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private static boolean finite(double... values) {
        return DoubleStream.of(values).allMatch(Double::isFinite);
    }

    private String text(String parameter) {
        return indicator.text(indicator.description().parameter(parameter));
    }

    private double number(String parameter) {
        return ((Number) indicator.get(indicator.description().parameter(parameter))).doubleValue();
    }
}
