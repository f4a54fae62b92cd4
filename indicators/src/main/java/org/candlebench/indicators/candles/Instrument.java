package org.candlebench.indicators.candles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.IndicatorException;

/**
 * What some bars are of, and how they are cut and quoted.
 *
 * @param name may be empty
 * @param tick the least change of price
 */
public record Instrument(String name, Timeframe timeframe, double tick, Sessions sessions) {
    private static final int MOST_DIGITS = 8;
    /** Many vendors keep prices as floats, which turns 1455.22 into 1455.219971. */
    private static final double FLOAT_NOISE = 1.2e-7;

    public Instrument {
        if (!(tick > 0 && Double.isFinite(tick))) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER, "The tick must be above 0, not " + tick + ".");
        }
    }

    /** One whose days are the calendar's. */
    public Instrument(String name, Timeframe timeframe, double tick) {
        this(name, timeframe, tick, Sessions.CALENDAR);
    }

    public Instrument withSessions(Sessions others) {
        return new Instrument(name, timeframe, tick, others);
    }

    /** A nameless one with the calendar's days, as the bars {@code from} up to {@code to} show it. */
    public static Instrument judgedBy(Candles candles, int from, int to) {
        double[] prices = Stream.of(candles.open(), candles.high(), candles.low(), candles.close())
                .flatMapToDouble(column -> Arrays.stream(column, from, to))
                .filter(price -> Double.isFinite(price) && price != 0)
                .map(Math::abs)
                .toArray();
        return new Instrument("", timeframe(candles, from, to), step(prices, decimals(prices)));
    }

    private static Timeframe timeframe(Candles candles, int from, int to) {
        long[] steps = IntStream.range(from + 1, to)
                .mapToLong(bar -> candles.time(bar) - candles.time(bar - 1))
                .sorted()
                .toArray();
        // The lower quarter, because nights, weekends and idle minutes only ever make steps longer.
        long step = steps.length == 0 ? new Timeframe(1, Timeframe.Unit.DAY).millis() : steps[steps.length / 4];
        for (Timeframe.Unit unit : List.of(
                Timeframe.Unit.MONTH,
                Timeframe.Unit.WEEK,
                Timeframe.Unit.DAY,
                Timeframe.Unit.HOUR,
                Timeframe.Unit.MINUTE)) {
            double amount = step / (double) new Timeframe(1, unit).millis();
            double slack = unit == Timeframe.Unit.MONTH
                    ? 0.12
                    : unit == Timeframe.Unit.WEEK ? 0.15 : unit == Timeframe.Unit.DAY ? 0.05 : 0.001;
            if (Math.round(amount) >= 1 && Math.abs(amount - Math.rint(amount)) <= slack) {
                return new Timeframe((int) Math.round(amount), unit);
            }
        }
        return new Timeframe((int) Math.max(1, Math.min(99_999, step / 1000)), Timeframe.Unit.SECOND);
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
