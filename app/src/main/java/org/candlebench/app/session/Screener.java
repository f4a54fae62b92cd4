package org.candlebench.app.session;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.candlebench.app.market.Moment;
import org.candlebench.app.market.Traits;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.sweep.Account;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.Basket;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.TradingRule;

/** Goes through a basket's symbols, and keeps a row for each. */
public final class Screener {
    /** How many points a small line has. */
    private static final int POINTS = 48;

    private static final int RECENT_BARS = 120;

    /**
     * One symbol at its last bar.
     *
     * @param change from the close before, as a share of that
     * @param recent some of the latest closes
     * @param problem why a strategy that was asked for has no result; else empty
     */
    public record Row(
            String symbol,
            Moment time,
            double close,
            int decimals,
            double change,
            List<Double> recent,
            Optional<Result> result,
            String problem) {
        /** A symbol whose turn has not come. */
        public static Row unread(String symbol) {
            return new Row(symbol, new Moment(0, 0), Double.NaN, 0, Double.NaN, List.of(), Optional.empty(), "");
        }
    }

    /**
     * What a strategy did on a symbol.
     *
     * @param equity some points of its account over all bars, less the capital
     * @param holdOutShare how much of those the hold-out takes
     */
    public record Result(
            int position,
            OptionalInt barsSinceChange,
            double tuningProfit,
            double holdOutProfit,
            int trades,
            List<Double> equity,
            double holdOutShare) {}

    private Screener() {}

    /** The rows are in the basket's order, and its symbols share one hold-out date. */
    public static List<Row> rows(Basket basket, Optional<Indicator<?>> strategy, TradingRule rule, Progress progress) {
        TradingRule split = basket.split(rule);
        Row[] rows = new Row[basket.size()];
        Progress stop = new Progress() {
            @Override
            public boolean cancelled() {
                return progress.cancelled();
            }
        };
        basket.forEach(progress, symbol -> {
            Candles candles = basket.candles(symbol);
            Optional<Result> result = Optional.empty();
            String problem = "";
            try {
                result = strategy.map(indicator -> result(Backtest.of(indicator, candles, split, stop)));
            } catch (IndicatorException cannotRun) {
                problem = cannotRun.getMessage();
            }
            double[] close = candles.close();
            int last = close.length - 1;
            rows[symbol] = new Row(
                    basket.name(symbol),
                    Moment.of(candles, last),
                    close[last],
                    Traits.of(candles).decimals(),
                    last > 0 && close[last - 1] > 0 ? close[last] / close[last - 1] - 1 : Double.NaN,
                    sampled(close, Math.max(0, close.length - RECENT_BARS), 0),
                    result,
                    problem);
        });
        return List.of(rows);
    }

    private static Result result(Backtest backtest) {
        Account account = backtest.account();
        double[] equity = account.equity();
        return new Result(
                backtest.position(),
                backtest.barsSinceChange(),
                backtest.get(Part.TUNING, AccountScore.NET_PROFIT),
                backtest.get(Part.HOLD_OUT, AccountScore.NET_PROFIT),
                account.trades().size(),
                sampled(equity, 0, account.capital()),
                1 - backtest.holdOutStart() / (double) equity.length);
    }

    private static List<Double> sampled(double[] values, int from, double less) {
        return IntStream.range(0, POINTS)
                .mapToObj(point -> values[from + (int) ((values.length - 1L - from) * point / (POINTS - 1))] - less)
                .toList();
    }
}
