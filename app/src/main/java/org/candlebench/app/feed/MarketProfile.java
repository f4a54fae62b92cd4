package org.candlebench.app.feed;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.candlebench.app.market.TradingHours;
import org.candlebench.app.market.Traits;
import org.candlebench.indicators.candles.Candles;

/**
 * The character of a simulated market.
 *
 * @param volatility the usual move within a bar: a share of the price, or in price units if {@code crossesZero}
 * @param gap the same for the jump after a break in trading
 * @param drift the mean move of a bar, in the same units
 * @param volume the usual volume of a bar; NaN for none
 * @param crossesZero whether prices may be 0 or less
 */
record MarketProfile(
        double volatility,
        double gap,
        double drift,
        double volume,
        Traits traits,
        TradingHours hours,
        boolean crossesZero) {
    private static final int BARS_TO_JUDGE_BY = 500;
    /** The mean size of a standard normal number. */
    static final double MEAN_SIZE = 0.7979;

    /** Takes the character of the latest bars, with no drift: their trend says nothing of the next. */
    static MarketProfile of(Candles candles, Traits traits) {
        int from = Math.max(0, candles.size() - BARS_TO_JUDGE_BY);
        double[] open = candles.open();
        double[] close = candles.close();
        TradingHours hours = TradingHours.of(candles, traits.timeframe());
        boolean crossesZero = Arrays.stream(candles.low(), from, candles.size()).anyMatch(low -> low <= 0);
        DoubleBinaryOperator move =
                (before, after) -> Math.abs(crossesZero ? after - before : StrictMath.log(after / before));
        double volatility = usual(IntStream.range(from + (traits.line() ? 1 : 0), candles.size())
                .mapToDouble(bar -> move.applyAsDouble(traits.line() ? close[bar - 1] : open[bar], close[bar])));
        double gap = usual(IntStream.range(from + 1, candles.size())
                .filter(bar -> hours.breaksBetween(candles.time(bar - 1), candles.time(bar)))
                .mapToDouble(bar -> move.applyAsDouble(close[bar - 1], open[bar])));
        double volume = Arrays.stream(candles.volume(), from, candles.size())
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        // A flat file, or one of a single bar, still gets a market that moves.
        double least = crossesZero ? traits.priceStep() : 0.001;
        return new MarketProfile(
                volatility > 0 ? volatility : least, traits.line() ? 0 : gap, 0, volume, traits, hours, crossesZero);
    }

    private static double usual(DoubleStream sizes) {
        return sizes.filter(Double::isFinite).average().orElse(0) / MEAN_SIZE;
    }
}
