package org.candlebench.app.market;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.candles.Timeframe.Unit;

/**
 * How a file's bars are cut and quoted.
 *
 * @param decimals how many a price needs
 * @param priceStep the least change of price
 * @param line whether each bar is a single value
 */
public record Traits(Timeframe timeframe, int decimals, double priceStep, boolean line) {
    private static final int BARS_TO_JUDGE_BY = 2000;
    private static final int MOST_DIGITS = 8;
    /** Many vendors keep prices as floats, which turns 1455.22 into 1455.219971. */
    private static final double FLOAT_NOISE = 1.2e-7;

    private static final List<Timeframe> USUAL = Stream.of(
                    "1m", "2m", "3m", "5m", "15m", "30m", "1h", "2h", "4h", "1d", "1w", "1M")
            .map(Timeframe::parse)
            .toList();

    public static Traits of(Candles candles) {
        int from = Math.max(0, candles.size() - BARS_TO_JUDGE_BY);
        double[] prices = Stream.of(candles.open(), candles.high(), candles.low(), candles.close())
                .flatMapToDouble(column -> Arrays.stream(column, from, candles.size()))
                .filter(price -> Double.isFinite(price) && price != 0)
                .map(Math::abs)
                .toArray();
        int decimals = decimals(prices);
        boolean line = IntStream.range(0, candles.size()).noneMatch(bar -> candles.high()[bar] > candles.low()[bar]);
        return new Traits(timeframe(candles, from), decimals, step(prices, decimals), line);
    }

    /** The file's own timeframe, then the usual longer ones that its bars fit into. */
    public List<Timeframe> timeframes() {
        return Stream.concat(
                        Stream.of(timeframe),
                        USUAL.stream()
                                .filter(longer -> longer.millis() > timeframe.millis()
                                        && (longer.unit().compareTo(Unit.DAY) >= 0
                                                || longer.millis() % timeframe.millis() == 0)))
                .toList();
    }

    private static Timeframe timeframe(Candles candles, int from) {
        long[] steps = IntStream.range(from + 1, candles.size())
                .mapToLong(bar -> candles.time(bar) - candles.time(bar - 1))
                .sorted()
                .toArray();
        // The lower quarter, because nights, weekends and idle minutes only ever make steps longer.
        long step = steps.length == 0 ? new Timeframe(1, Unit.DAY).millis() : steps[steps.length / 4];
        for (Unit unit : List.of(Unit.MONTH, Unit.WEEK, Unit.DAY, Unit.HOUR, Unit.MINUTE)) {
            double amount = step / (double) new Timeframe(1, unit).millis();
            double slack = unit == Unit.MONTH ? 0.12 : unit == Unit.WEEK ? 0.15 : unit == Unit.DAY ? 0.05 : 0.001;
            if (Math.round(amount) >= 1 && Math.abs(amount - Math.rint(amount)) <= slack) {
                return new Timeframe((int) Math.round(amount), unit);
            }
        }
        return new Timeframe((int) Math.max(1, Math.min(99_999, step / 1000)), Unit.SECOND);
    }

    private static int decimals(double[] prices) {
        int wholeDigits =
                (int) Math.floor(Math.log10(DoubleStream.of(prices).average().orElse(1))) + 1;
        for (int decimals = 0; decimals <= Math.min(18, MOST_DIGITS - wholeDigits); decimals++) {
            double scale = Math.pow(10, decimals);
            // With seven digits or more, any number is within a float's noise of a round one.
            double noise = decimals + wholeDigits < 7 ? FLOAT_NOISE : 1e-12;
            if (DoubleStream.of(prices)
                            .filter(price -> Math.abs(Math.rint(price * scale) - price * scale) > noise * price * scale)
                            .count()
                    <= prices.length / 50) {
                return decimals;
            }
        }
        return wholeDigits > MOST_DIGITS ? 0 : Math.min(18, Math.max(2, 5 - wholeDigits));
    }

    private static double step(double[] prices, int decimals) {
        double scale = Math.pow(10, decimals);
        boolean varied = DoubleStream.of(prices).distinct().limit(20).count() == 20;
        return IntStream.of(1000, 500, 100, 50, 25, 10, 5)
                        .filter(units -> varied
                                && DoubleStream.of(prices).allMatch(price -> Math.round(price * scale) % units == 0))
                        .findFirst()
                        .orElse(1)
                / scale;
    }
}
