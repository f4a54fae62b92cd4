package org.candlebench.app.session;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.sweep.Account;

/**
 * A backtest over all its bars, as a strategy tester reports it.
 *
 * @param netProfit with the open trades, as a share of the capital; so are the next two
 * @param drawdown the largest share by which the equity at a close lay below its peak
 * @param openProfit of the open trades, in money
 * @param months each month's change of the equity, on the market's clock
 */
public record Performance(
        double netProfit,
        double buyAndHold,
        double drawdown,
        double openProfit,
        Trades all,
        Trades longs,
        Trades shorts,
        NavigableMap<YearMonth, Double> months) {

    /** Some closed trades, in money. {@code lost} is 0 or more. */
    public record Trades(int count, int wins, double won, double lost) {

        static Trades of(List<Account.Trade> trades, IntPredicate side) {
            double[] profits = trades.stream()
                    .filter(trade -> !trade.isOpen() && side.test(trade.side()))
                    .mapToDouble(Account.Trade::profit)
                    .toArray();
            return new Trades(
                    profits.length,
                    (int) DoubleStream.of(profits).filter(profit -> profit > 0).count(),
                    DoubleStream.of(profits).map(profit -> Math.max(0, profit)).sum(),
                    DoubleStream.of(profits).map(profit -> Math.max(0, -profit)).sum());
        }

        public double profit() {
            return won - lost;
        }

        public double mean() {
            return profit() / count;
        }

        public double winRate() {
            return wins / (double) count;
        }

        public double profitFactor() {
            return lost > 0 ? won / lost : Double.NaN;
        }
    }

    public static Performance of(Account account, IntFunction<Moment> moments) {
        double[] equity = account.equity();
        IntFunction<YearMonth> monthOf = bar -> YearMonth.from(
                LocalDate.ofEpochDay(Math.floorDiv(moments.apply(bar).local(), 86_400_000L)));
        NavigableMap<YearMonth, Double> months = new TreeMap<>();
        for (int first = 0; first < equity.length; ) {
            YearMonth month = monthOf.apply(first);
            int end = Math.max(
                    first + 1,
                    Search.firstWhere(equity.length, bar -> monthOf.apply(bar).isAfter(month)));
            double before = first == 0 ? account.capital() : equity[first - 1];
            months.put(month, before > 0 ? equity[end - 1] / before - 1 : Double.NaN);
            first = end;
        }
        double peak = account.capital();
        double drawdown = 0;
        for (double value : equity) {
            peak = Math.max(peak, value);
            drawdown = Math.max(drawdown, 1 - value / peak);
        }
        return new Performance(
                equity[equity.length - 1] / account.capital() - 1,
                account.buyAndHold()[equity.length - 1] / account.capital() - 1,
                drawdown,
                account.trades().stream()
                        .filter(Account.Trade::isOpen)
                        .mapToDouble(Account.Trade::profit)
                        .sum(),
                Trades.of(account.trades(), side -> true),
                Trades.of(account.trades(), side -> side > 0),
                Trades.of(account.trades(), side -> side < 0),
                months);
    }

    /** Its months compounded. */
    public double year(int year) {
        return months.subMap(YearMonth.of(year, 1), true, YearMonth.of(year, 12), true).values().stream()
                        .mapToDouble(change -> 1 + change)
                        .reduce(1, (one, other) -> one * other)
                - 1;
    }
}
