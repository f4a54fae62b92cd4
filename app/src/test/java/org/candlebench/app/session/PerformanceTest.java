package org.candlebench.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.stream.Stream;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.script.Script;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.TradingRule;
import org.junit.jupiter.api.Test;

class PerformanceTest {

    @Test
    void theReportIsTheOneWorkedOutOnPaper() {
        // Long from 10 to 14, short from 14 to 15, and long again from 15. The equity is 100, 102, 104, 102 and 108.
        double[] open = {10, 10, 14, 14, 15};
        double[] close = {10, 12, 14, 16, 20};
        Candles bars = Candles.of(open, close, open, close)
                .withTimes(Stream.of("01-30", "01-31", "02-01", "02-29", "03-01")
                        .mapToLong(day ->
                                Instant.parse("2024-" + day + "T00:00:00Z").toEpochMilli())
                        .toArray());
        Script script = Script.compile(
                "T", "//@version=6\nstrategy('T', initial_capital = 100)\nstrategy.entry('E', bar_index % 3 == 0)");
        Performance report = Performance.of(
                Backtest.of(script.indicator(), bars, TradingRule.defaults().withFeeBps(0))
                        .account(),
                bar -> Moment.of(bars, bar));
        assertThat(report.longs()).isEqualTo(new Performance.Trades(1, 1, 4, 0));
        assertThat(report.shorts()).isEqualTo(new Performance.Trades(1, 0, 0, 1));
        assertThat(new double[] {
                    report.netProfit(),
                    report.year(2024),
                    report.buyAndHold(),
                    report.drawdown(),
                    report.all().mean(),
                    report.all().profitFactor()
                })
                .containsExactly(new double[] {0.08, 0.08, 1, 2 / 104.0, 1.5, 4}, within(1e-12));
        assertThat(report.months().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {0.02, 0, 6 / 102.0}, within(1e-12));
    }
}
