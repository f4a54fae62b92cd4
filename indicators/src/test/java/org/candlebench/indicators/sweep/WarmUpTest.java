package org.candlebench.indicators.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.script.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarmUpTest {
    private static final Candles CANDLES = Markets.PLAIN.candles(3000, 7);
    private static final String ORDER = "strategy.entry('L', strategy.long)";

    @ParameterizedTest
    @MethodSource("org.candlebench.indicators.Suite#directional")
    void noTradeBeginsBeforeItAndTheSweepAgrees(Indicator<?> indicator) {
        TradingRule rule = TradingRule.defaults().withWarmUp(1100);
        Backtest cold = Backtest.of(indicator, CANDLES, TradingRule.defaults());
        Backtest warm = Backtest.of(indicator, CANDLES, rule);
        assertThat(cold.trades().get(0).entry()).isLessThan(1100);
        assertThat(warm.trades().get(0).entry()).isGreaterThan(1100);
        assertThat(warm.trades())
                .containsAll(cold.trades().stream()
                        .filter(trade -> trade.entry() > 1100)
                        .toList());
        assertThat(Sweep.of(indicator.grid(), CANDLES, rule)
                        .run(Execution.on(Engine.SIMD))
                        .get(0, Part.TUNING, Score.RETURN))
                .isCloseTo(warm.get(Part.TUNING, Score.RETURN), within(1e-12));
    }

    @Test
    void aScriptsFirstOrderIsPlacedAtTheCloseOfThatBar() {
        Indicator<?> always = script(ORDER);
        TradingRule rule = TradingRule.defaults().withWarmUp(40);
        assertThat(Backtest.of(always, CANDLES, rule).trades().get(0).entry()).isEqualTo(41);
        assertThat(Sweep.of(always.grid(), CANDLES, rule).run().get(0, Part.TUNING, Score.EXPOSURE))
                .isEqualTo((2100 - 41) / 2100.0);
    }

    @Test
    void theLongestLookBackOfAGridFillsEveryCellsWindows() {
        Grid<?> grid = BullsVBears.defaults().grid().vary(BullsVBears.PERIOD, List.of(10, 50, 20));
        // The average is complete on bar 49, and 120 of its values on bar 168.
        assertThat(Sweep.longestLookBack(grid, CANDLES)).isEqualTo(168);
    }

    /** The script itself shows the first bar on which the value is known. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ta.sma(close, n)",
                "ta.sma(ta.rsi(close, 14), n)",
                "ta.hma(close, n)",
                "ta.highest(high, n)[3] + ta.ema(close, 5)",
                "ta.sma(close, close > 30000 ? 10 : n)",
                "ta.sma(close, math.min(n, int(close * 10000)))",
                "total(n)",
                "request.security(syminfo.tickerid, 'W', ta.sma(close, n))"
            })
    void aScriptsLookBackIsTheFirstBarWithAValue(String value) {
        Indicator<?> script = script("""
                n = input.int(30)
                total(count) =>
                    sum = 0.0
                    for i = 1 to count
                        sum += close[i]
                    sum
                plot(ta.sma(close, 500))
                if not na(%s)
                    %s""".formatted(value, ORDER));
        int firstSignal = Backtest.of(script, CANDLES, TradingRule.defaults())
                        .trades()
                        .get(0)
                        .entry()
                - 1;
        assertThat(firstSignal).isGreaterThan(28);
        assertThat(Sweep.longestLookBack(script.grid(), CANDLES)).isEqualTo(firstSignal);
    }

    @Test
    void oneThatLeavesNoTuningBarIsRefused() {
        assertThatThrownBy(() -> Backtest.of(
                        BullsVBears.defaults(), CANDLES, TradingRule.defaults().withWarmUp(2100)))
                .hasMessageStartingWith("A warm-up of 2,100 bars leaves none of the 2,100 tuning bars");
    }

    private static Indicator<?> script(String lines) {
        return Script.compile("test", "//@version=6\nstrategy('t')\n" + lines + "\n")
                .indicator();
    }
}
