package org.candlebench.app.market;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Instrument;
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

    private static final List<Timeframe> USUAL = Stream.of(
                    "5s", "15s", "30s", "1m", "2m", "3m", "5m", "15m", "30m", "1h", "2h", "4h", "1d", "1w", "1M")
            .map(Timeframe::parse)
            .toList();

    public static Traits of(Candles candles) {
        Instrument latest =
                Instrument.judgedBy(candles, Math.max(0, candles.size() - BARS_TO_JUDGE_BY), candles.size());
        boolean line = IntStream.range(0, candles.size()).noneMatch(bar -> candles.high()[bar] > candles.low()[bar]);
        return new Traits(latest.timeframe(), decimalsOf(latest), latest.tick(), line);
    }

    public static int decimalsOf(Instrument instrument) {
        return Math.max(
                0,
                new BigDecimal(instrument.tick())
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .scale());
    }

    /** The same for ticks, which make candles on any timeframe. */
    public Traits ofTicks() {
        return new Traits(new Timeframe(1, Unit.SECOND), decimals, priceStep, false);
    }

    /** Minutes, unless that gives hardly any bars or hardly any ticks in each. */
    public static Timeframe suitedTo(Candles ticks) {
        int from = Math.max(0, ticks.size() - 100 * BARS_TO_JUDGE_BY);
        ToLongFunction<Timeframe> bars = length -> 1
                + IntStream.range(from + 1, ticks.size())
                        .filter(tick -> ticks.time(tick) / length.millis() != ticks.time(tick - 1) / length.millis())
                        .count();
        return Stream.of("1m", "5m", "15m", "1h", "15s", "5s")
                .map(Timeframe::parse)
                .filter(length -> bars.applyAsLong(length) >= 20 && 2 * bars.applyAsLong(length) <= ticks.size() - from)
                .findFirst()
                .orElse(new Timeframe(
                        1, bars.applyAsLong(new Timeframe(1, Unit.MINUTE)) >= 20 ? Unit.MINUTE : Unit.SECOND));
    }

    /** The file's own timeframe, then the usual longer ones that its bars fit into. */
    public List<Timeframe> timeframes() {
        return Stream.concat(
                        Stream.of(timeframe),
                        USUAL.stream().filter(longer -> longer.millis() > timeframe.millis() && mergesInto(longer)))
                .toList();
    }

    /** Whether whole bars of the file make one of this length. */
    public boolean mergesInto(Timeframe other) {
        return other.millis() >= timeframe.millis()
                && (other.unit().compareTo(Unit.DAY) >= 0 || other.millis() % timeframe.millis() == 0);
    }
}
