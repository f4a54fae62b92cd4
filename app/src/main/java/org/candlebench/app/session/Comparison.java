package org.candlebench.app.session;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.sweep.Basket;

/**
 * Another symbol's closes, one for each bar of a chart.
 *
 * @param first the first bar that has one
 */
public record Comparison(String symbol, BarSeries bars, Track closes, int first) {

    /** Each bar gets the latest close that was known as it ended, and none outside the other symbol's own dates. */
    public static Comparison of(String symbol, Candles own, BarSeries bars) {
        Candles other = own.instrument().timeframe().millis() < bars.timeframe().millis()
                ? own.mergedTo(bars.timeframe())
                : own;
        boolean longer =
                other.instrument().timeframe().millis() > bars.timeframe().millis();
        Timeframe timeframe = longer ? other.instrument().timeframe() : bars.timeframe();
        IntToLongFunction periodOf = bar -> Basket.period(timeframe, other.time(bar), other.offset(bar));
        long lastPeriod = periodOf.applyAsLong(other.size() - 1);
        double[] closes = new double[bars.closed()];
        double known = Double.NaN;
        int next = 0;
        for (int bar = 0; bar < closes.length; bar++) {
            Moment moment = bars.moment(bar);
            long period = Basket.period(timeframe, moment.time(), moment.offset());
            // A longer bar closes only when its period is over.
            for (; next < other.size() && periodOf.applyAsLong(next) <= period - (longer ? 1 : 0); next++) {
                known = Double.isNaN(other.close()[next]) ? known : other.close()[next];
            }
            closes[bar] = period <= lastPeriod ? known : Double.NaN;
        }
        return new Comparison(
                symbol,
                bars,
                Track.of(closes),
                IntStream.range(0, closes.length)
                        .filter(bar -> !Double.isNaN(closes[bar]))
                        .findFirst()
                        .orElse(0));
    }
}
