package org.candlebench.app.session;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.market.Traits;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.sweep.Basket;

/** Where the Advance/Decline Line finds the advances less the declines of a chart's bars. */
@FunctionalInterface
public interface Breadth {
    /** The bars are that series themselves. */
    Breadth OWN = Optional::of;

    Breadth NONE = bars -> Optional.empty();

    /** One value for each of the bars; empty if there is no such data. */
    Optional<Candles> of(Candles bars);

    /** A single series that goes below zero may be breadth, though no column says so. */
    static Breadth ofFile(CandleFile file, Traits traits) {
        return file.breadth()
                        || (traits.line()
                                && DoubleStream.of(file.candles().close()).anyMatch(value -> value < 0))
                ? OWN
                : NONE;
    }

    /** Counts the symbols that closed higher than before, less those that closed lower. A bar that the chart lacks counts in its next. */
    static Breadth ofList(Basket basket) {
        Map<Timeframe, NavigableMap<Long, Integer>> counted = new ConcurrentHashMap<>();
        return bars -> {
            Timeframe timeframe = bars.instrument().timeframe();
            NavigableMap<Long, Integer> net = counted.computeIfAbsent(timeframe, length -> count(basket, length));
            double[] values = new double[bars.size()];
            long before = Long.MIN_VALUE;
            for (int bar = 0; bar < values.length; bar++) {
                long period = Math.max(before, Basket.period(timeframe, bars.time(bar), bars.offset(bar)));
                values[bar] = net.subMap(before, false, period, true).values().stream()
                        .mapToInt(Integer::intValue)
                        .sum();
                before = period;
            }
            return Optional.of(Candles.ofLine(values));
        };
    }

    private static NavigableMap<Long, Integer> count(Basket basket, Timeframe timeframe) {
        Map<Long, Integer> net = new HashMap<>();
        for (int symbol = 0; symbol < basket.size(); symbol++) {
            Candles own = basket.candles(symbol);
            Candles candles =
                    own.instrument().timeframe().millis() < timeframe.millis() ? own.mergedTo(timeframe) : own;
            for (int bar = 1; bar < candles.size(); bar++) {
                net.merge(
                        Basket.period(timeframe, candles.time(bar), candles.offset(bar)),
                        (int) Math.signum(candles.close()[bar] - candles.close()[bar - 1]),
                        Integer::sum);
            }
        }
        return new TreeMap<>(net);
    }
}
