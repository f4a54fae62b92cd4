package org.candlebench.indicators.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Momentum;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.script.Script;
import org.candlebench.indicators.sweep.Assessment.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VerdictTest {
    private static final Grid<?> GRID = BullsVBears.defaults()
            .grid()
            .vary(BullsVBears.PERIOD, 5, 75, 10)
            .vary(BullsVBears.THRESHOLD_LEVEL, 0, 90, 10);
    private static final Grid<?> SCRIPT = cross();

    /** A fee would make these tests easy, by turning every cell into a loser. */
    private static final TradingRule FREE = TradingRule.defaults().withFeeBps(0);

    @ParameterizedTest
    @EnumSource
    void driftIsCalledAnEdgeForAtMostOneSeedInTwenty(Walk walk) {
        for (double drift : new double[] {-0.3, 0, 0.2, 0.3}) {
            for (boolean longOnly : new boolean[] {false, true}) {
                assertThat(count(
                                Verdict.HELD_UP,
                                60,
                                GRID,
                                FREE.withLongOnly(longOnly),
                                seed -> walk.candles(3000, drift, 0, seed)))
                        .as("drift %s, long only %s", drift, longOnly)
                        .isLessThanOrEqualTo(3);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStrongPlantedEdgeIsFoundForAtLeastNineSeedsInTen(Walk walk) {
        for (double drift : new double[] {-0.3, 0, 0.3}) {
            assertThat(count(
                            Verdict.HELD_UP,
                            20,
                            GRID,
                            TradingRule.defaults().withLongOnly(drift > 0),
                            seed -> walk.candles(5000, drift, 0.4, seed)))
                    .as("drift %s", drift)
                    .isGreaterThanOrEqualTo(18);
        }
    }

    @Test
    void aScriptIsHeldToTheSame() {
        TradingRule longOnly = FREE.withLongOnly(true);
        IntFunction<Candles> rising = seed -> Walk.NORMAL.candles(5000, 0.3, 0, seed);
        assertThat(count(Verdict.HELD_UP, 60, SCRIPT, longOnly, rising)).isLessThanOrEqualTo(3);
        assertThat(count(Verdict.RODE_MARKET, 20, SCRIPT, longOnly, rising)).isGreaterThanOrEqualTo(15);
        assertThat(count(Verdict.HELD_UP, 20, SCRIPT, longOnly, seed -> Walk.NORMAL.candles(5000, 0.3, 0.4, seed)))
                .isGreaterThanOrEqualTo(18);
    }

    @Test
    void holdingIsAtTheCellsMeanPosition() {
        // The hold-out's four moves are +10, +10, -10 and +20 percent, and the first three are held.
        double[] open = {100, 100, 100, 100, 110, 121, 108.9, 130.68};
        double[] close = {0, 5, 10, 15, 20, 20, 20, 20};
        Holding holding = assess(
                        Momentum.defaults().grid(),
                        Candles.of(open, close, close, close),
                        FREE.withHoldOutPercent(50),
                        Score.TRADES)
                .holding();
        assertThat(holding.position()).isEqualTo(0.75);
        assertThat(holding.profit()).isCloseTo(1.075 * 1.075 * 0.925 * 1.15 - 1, within(1e-12));
        // The differences are 2.5, 2.5, -2.5 and -15 percent, whose t is -0.7566; their skew of -0.9004 makes that
        // -0.9208.
        assertThat(holding.confidence()).isCloseTo(0.1786, within(1e-4));
    }

    /** It is in the market for moments, wins nearly always, and now and then loses a day's move. */
    @ParameterizedTest
    @CsvSource({"-1, 0.3", "1, -0.3", "1, 0"})
    void aScalperWithATinyTargetIsCalledAnEdgeForAtMostOneSeedInTwenty(int side, double drift) {
        Indicator<?> scalper = Script.compile("scalp", """
                //@version=6
                strategy('t', default_qty_type = strategy.percent_of_equity, default_qty_value = 90)
                n = input.int(10)
                side = %d
                if strategy.position_size == 0 and side * close < side * ta.sma(close, n)
                    strategy.entry('E', side > 0 ? strategy.long : strategy.short)
                    strategy.exit('X', 'E', limit = close * (1 + side * 0.0003))
                strategy.close_all()
                """.formatted(side)).indicator();
        Grid<?> grid = scalper.grid().vary(scalper.description().parameter("n"), "10:40:10");
        assertThat(count(
                        Verdict.HELD_UP,
                        60,
                        grid,
                        FREE,
                        seed -> Walk.withTrueExtremes(Walk.NORMAL.candles(3000, drift, 0, seed), seed)))
                .isLessThanOrEqualTo(3);
    }

    @Test
    void aScriptThatIsFlatAtEveryCloseStillCountsAsLong() {
        Indicator<?> dayTrader = Script.compile("day", """
                //@version=6
                strategy('t', default_qty_type = strategy.percent_of_equity, default_qty_value = 50)
                strategy.entry('L', strategy.long)
                strategy.close_all(immediately = true)
                """).indicator();
        // It stakes half of its equity on every other day.
        assertThat(assess(dayTrader.grid(), Walk.NORMAL.candles(1000, 0.3, 0, 1), FREE, Score.SHARPE)
                        .holding()
                        .position())
                .isCloseTo(0.25, within(0.01));
    }

    @Test
    void zoomingInFlattersUnlessTheEarlierTriesAreCounted() {
        Candles candles = Walk.NORMAL.candles(3000, 0, 0.05, 3);
        Assessment wide = assess(GRID, candles, FREE, Score.SHARPE);
        Indicator<?> best = GRID.combination(wide.best().cell());
        double level = best.get(BullsVBears.THRESHOLD_LEVEL);
        Assessment narrow = assess(
                best.grid().vary(BullsVBears.THRESHOLD_LEVEL, List.of(level, level + 1e-9)),
                candles,
                FREE,
                Score.SHARPE);
        assertThat(narrow.deflatedSharpe()).isGreaterThan(wide.deflatedSharpe() + 0.1);
        assertThat(narrow.after(new Tries(82, 1, wide.tries().variance(), 1)).deflatedSharpe())
                .isBetween(wide.deflatedSharpe() - 0.01, wide.deflatedSharpe());
        assertThat(wide.after(new Tries(1, 0, 0, 1)).tries()).isEqualTo(wide.tries());
    }

    @Test
    void everyWinnerThatSawTheHoldOutRaisesTheBar() {
        Assessment first = assess(GRID, Walk.NORMAL.candles(3000, 0, 0.25, 2), FREE, Score.SHARPE);
        assertThat(first.verdict()).isEqualTo(Verdict.HELD_UP);
        assertThat(first.after(new Tries(1, 20, 0, 0.4)).neededConfidence()).isEqualTo(0.9995);
        assertThat(first.after(new Tries(1, 1_000_000, 0, 1)).verdict()).isEqualTo(Verdict.UNPROVEN);
    }

    @Test
    void withNoHoldOutNothingIsClaimed() {
        assertThat(assess(GRID, Walk.NORMAL.candles(3000, 0, 0.4, 1), FREE.withHoldOutPercent(0), Score.SHARPE)
                        .verdict())
                .isEqualTo(Verdict.UNTESTED);
    }

    @ParameterizedTest
    @CsvSource({"false, 5, false", "false, 400, true", "true, 5, false", "true, 900, true"})
    void atTheBreakEvenFeeThePartMakesNothing(boolean script, double fee, boolean decide) {
        Candles candles = Walk.NORMAL.candles(3000, 0, 0.3, 4);
        Indicator<?> cell = (script ? SCRIPT : GRID).combination(12);
        Costs costs = Costs.of(assess(cell.grid(), candles, FREE.withFeeBps(fee), Score.TRADES), Progress.NONE);
        Backtest even = Backtest.of(cell, candles, FREE.withFeeBps(costs.breakEven()));
        assertThat(even.get(costs.part(), AccountScore.NET_PROFIT)).isCloseTo(0, within(1e-3));
        assertThat(costs.decide()).isEqualTo(decide);
        assertThat(costs.profitBeforeFees())
                .isEqualTo(Backtest.of(cell, candles, FREE).get(costs.part(), AccountScore.NET_PROFIT));
    }

    @Test
    void aLoserHasNoBreakEvenAndAScriptPaysItsOwnCommission() {
        Candles candles = Walk.NORMAL.candles(3000, 0, 0.3, 4);
        Costs faded = Costs.of(
                assess(GRID.combination(12).grid(), candles, FREE.withFade(true), Score.SHARPE), Progress.NONE);
        assertThat(faded.breakEven()).isNaN();
        assertThat(faded.decide()).isFalse();
        assertThat(Costs.of(assess(SCRIPT, candles, FREE.withOwnCommission(true), Score.SHARPE), Progress.NONE)
                        .paid())
                .isCloseTo(7, within(1e-6));
    }

    @Test
    void nearbySettingsAreAFifthAwayWhateverTheGridsStep() {
        Candles candles = Walk.NORMAL.candles(3000, 0, 0.3, 4);
        Assessment fine = assess(
                Momentum.defaults().grid().vary(Momentum.BAND, List.of(2.0, 2 + 1e-9)), candles, FREE, Score.SHARPE);
        DoubleUnaryOperator sharpe = band -> Backtest.of(Momentum.defaults().with(Momentum.BAND, band), candles, FREE)
                .get(Part.TUNING, Score.SHARPE);
        assertThat(Nearby.sharpeKept(fine, Progress.NONE))
                .isCloseTo(
                        (sharpe.applyAsDouble(1.6) + sharpe.applyAsDouble(2.4)) / 2 / sharpe.applyAsDouble(2),
                        within(1e-9));
    }

    private static long count(Verdict verdict, int seeds, Grid<?> grid, TradingRule rule, IntFunction<Candles> market) {
        return IntStream.range(0, seeds)
                .filter(seed ->
                        assess(grid, market.apply(seed), rule, Score.SHARPE).verdict() == verdict)
                .count();
    }

    private static Assessment assess(Grid<?> grid, Candles candles, TradingRule rule, Score ranking) {
        return Assessment.of(Sweep.of(grid, candles, rule).run(Execution.on(Engine.SIMD)), ranking)
                .orElseThrow();
    }

    static Grid<?> cross() {
        Indicator<?> script = Script.compile("cross", """
                //@version=6
                strategy('t', default_qty_type = strategy.percent_of_equity, default_qty_value = 100, commission_value = 0.07,
                  margin_long = 0, margin_short = 0)
                fast = input.int(5)
                slow = input.int(20)
                strategy.entry('E', ta.sma(close, fast) > ta.sma(close, slow) ? strategy.long : strategy.short)
                """).indicator();
        return script.grid()
                .vary(script.description().parameter("fast"), "2:8:2")
                .vary(script.description().parameter("slow"), "10:40:10");
    }
}
