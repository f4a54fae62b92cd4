package org.candlebench.indicators.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.Momentum;
import org.candlebench.indicators.Suite;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.script.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WalkForwardTest {
    private static final Grid<?> GRID = BullsVBears.defaults()
            .grid()
            .vary(BullsVBears.PERIOD, 5, 45, 10)
            .vary(BullsVBears.THRESHOLD_LEVEL, 0, 90, 15);
    private static final Candles CANDLES = Walk.NORMAL.candles(2003, 0.1, 0.1, 5);
    private static final TradingRule RULE = TradingRule.defaults().withFeeBps(10);

    static Stream<Grid<?>> grids() {
        return Stream.of(GRID, VerdictTest.cross());
    }

    @ParameterizedTest
    @MethodSource("grids")
    void blocksChangeNoScore(Grid<?> grid) {
        for (Markets market : List.of(Markets.PLAIN, Markets.GAPS)) {
            for (double fee : new double[] {5, 3000}) {
                Sweep sweep = Sweep.of(grid, market.candles(1500, 2), RULE.withFeeBps(fee))
                        .withAccount();
                Scores plain = sweep.run();
                Scores cut = sweep.withBlocks(7).withBlocks(16).run(Execution.on(Engine.SIMD));
                Stream.of(Part.values())
                        .forEach(part -> Metric.all()
                                .forEach(metric -> Suite.assertClose(
                                        cut.all(part, metric), plain.all(part, metric), 1e-10, metric + " " + part)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 7", "2147483647, 9"})
    void eachFoldPicksTheBestOfItsTrainingBars(int train, int count) {
        WalkForward walk = walk(GRID, CANDLES, RULE, train);
        List<double[]> summed = IntStream.range(0, GRID.size())
                .mapToObj(cell ->
                        Backtest.of(GRID.combination(cell), CANDLES, RULE).equity())
                .toList();
        assertThat(walk.folds()).hasSize(count);
        for (int block = 10 - count; block < 10; block++) {
            WalkForward.Fold fold = walk.folds().get(block - 10 + count);
            assertThat(List.of(fold.trainFrom(), fold.from(), fold.to()))
                    .containsExactly(
                            2003 * Math.max(0, block - train) / 10, 2003 * block / 10, 2003 * (block + 1) / 10);
            double[] best = Collections.max(
                    summed, Comparator.comparingDouble(sums -> sharpe(sums, fold.trainFrom(), fold.from())));
            assertThat(fold.cell()).hasValue(summed.indexOf(best));
            assertThat(walk.trained(fold, Score.SHARPE))
                    .isCloseTo(sharpe(best, fold.trainFrom(), fold.from()), within(1e-9));
            assertThat(walk.tested(fold, Score.RETURN))
                    .isCloseTo(best[fold.to() - 1] - best[fold.from() - 1], within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("grids")
    void laterPricesChangeNoEarlierEquity(Grid<?> grid) {
        double[][] changed = Stream.of(Field.OPEN, Field.HIGH, Field.LOW, Field.CLOSE)
                .map(field -> IntStream.range(0, 2003)
                        .mapToDouble(bar -> CANDLES.column(field)[bar < 1201 ? bar : 2003 - bar])
                        .toArray())
                .toArray(double[][]::new);
        WalkForward one = walk(grid, CANDLES, RULE, 3);
        WalkForward other = walk(grid, Candles.of(changed[0], changed[1], changed[2], changed[3]), RULE, 3);
        assertThat(other.folds().subList(0, 4)).isEqualTo(one.folds().subList(0, 4));
        assertThat(Arrays.copyOf(other.equity(), 1201)).isEqualTo(Arrays.copyOf(one.equity(), 1201));
        assertThat(other.netProfit()).isNotEqualTo(one.netProfit());
    }

    @Test
    void theStitchedAccountPaysForItsSwitch() {
        // Only the narrow band trades: long from bar 2, into a gain in the first block and a loss in the second.
        double[] price = {100, 102, 104, 110, 113, 116, 90, 92, 94};
        double[] open = {100, 100, 102, 104, 110, 113, 116, 90, 92};
        Scores scores = Sweep.of(
                        Momentum.defaults().grid().vary(Momentum.BAND, List.of(1.0, 50.0)),
                        Candles.of(open, price, price, price),
                        RULE.withLongOnly(true).withFeeBps(100))
                .withBlocks(3)
                .run();
        WalkForward walk = WalkForward.of(scores, Score.RETURN, 3, 1, Progress.NONE);
        assertThat(walk.folds()).extracting(fold -> fold.cell().orElseThrow()).containsExactly(0, 0);
        // It buys at 104 as the first fold opens, sells at 90 and buys again at 92, each time paying 1 percent.
        double afterFirst = 10_000 * (90 / 104.0 - 0.01 - 0.01 * 90 / 104);
        assertThat(walk.equity()[2]).isEqualTo(10_000);
        assertThat(walk.equity()[3]).isCloseTo(10_000 * (110 / 104.0 - 0.01), within(1e-9));
        assertThat(walk.equity()[8]).isCloseTo(afterFirst * (94 / 92.0 - 0.01), within(1e-9));
        // Of the six moves into the folds' opens, it holds four.
        assertThat(walk.holding().position()).isEqualTo(4 / 6.0);
        assertThat(walk.buyAndHoldProfit()).isCloseTo(94 / 104.0 - 1, within(1e-12));
    }

    @Test
    void aScriptsSwitchPaysOnTheDifferenceOfThePositions() {
        Indicator<?> script = Script.compile("sides", """
                //@version=6
                strategy('t', initial_capital = 1000, commission_type = strategy.commission.cash_per_contract, commission_value = 1)
                side = input.int(1)
                strategy.entry('E', side > 0 ? strategy.long : strategy.short, qty = 2)
                """).indicator();
        double[] close = {100, 105, 110, 105, 100, 95, 90, 85, 80};
        double[] open = {100, 100, 105, 111, 105, 100, 93, 90, 85};
        Scores scores = Sweep.of(
                        script.grid().vary(script.description().parameter("side"), "1,-1"),
                        Candles.of(open, close, close, close),
                        RULE.withOwnCommission(true))
                .withBlocks(3)
                .run();
        // Long 2 from 111 for a fee of 2, then short 2 from 93 for a fee of 4.
        assertThat(WalkForward.of(scores, Score.RETURN, 3, 1, Progress.NONE).equity())
                .containsExactly(new double[] {1000, 1000, 1000, 986, 976, 966, 964, 974, 984}, within(1e-9));
    }

    @Test
    void withNoCostsAScriptThatStakesItsEquityCompoundsItsFolds() {
        WalkForward walk = walk(VerdictTest.cross(), CANDLES, RULE.withFeeBps(0), 3);
        assertThat(walk.folds().stream().map(WalkForward.Fold::cell).distinct()).hasSizeGreaterThan(2);
        assertThat(1 + walk.netProfit())
                .isCloseTo(
                        walk.folds().stream()
                                .mapToDouble(fold -> 1 + walk.tested(fold, AccountScore.NET_PROFIT))
                                .reduce(1, (a, b) -> a * b),
                        within(1e-9));
    }

    @Test
    void aFoldWithNothingToPickHoldsNothing() {
        WalkForward walk = walk(GRID, CANDLES, RULE.withWarmUp(700), 3);
        assertThat(walk.folds().get(0).cell()).isEmpty();
        assertThat(Arrays.copyOf(walk.equity(), 801)).containsOnly(10_000);
    }

    @Test
    void aSweepWithoutTheBlocksIsRefused() {
        assertThatThrownBy(
                        () -> WalkForward.of(Sweep.of(GRID, CANDLES, RULE).run(), Score.SHARPE, 10, 3, Progress.NONE))
                .hasMessageContaining("withBlocks(10)");
    }

    @Test
    void overfittingOnPaper() {
        // The best cells rank 3, 2, 4, 4, 3 and 1 of 4 on the other half.
        double[][] means = {{7, 0, 7, 2}, {0, -1, 9, 2}, {-3, -1, -5, -1}, {-2, 6, 8, -5}};
        assertThat(Overfitting.probability(means, means, false, Progress.NONE)).isEqualTo(1 / 3.0);
    }

    @Test
    void overfittingIsWhatTryingEachWayGives() {
        Candles candles = Walk.NORMAL.candles(800, 0, 0, 6);
        Grid<?> grid = GRID.vary(BullsVBears.THRESHOLD_LEVEL, List.of(20.0));
        List<double[]> summed = IntStream.range(0, 5)
                .mapToObj(cell ->
                        Backtest.of(grid.combination(cell), candles, RULE).equity())
                .toList();
        IntFunction<List<Double>> ratios = way -> summed.stream()
                .map(sums -> sharpe(sums, IntStream.range(0, 800).filter(bar -> (way >> (bar / 50) & 1) == 1)))
                .toList();
        long poor = IntStream.range(0, 1 << 16)
                .filter(way -> Integer.bitCount(way) == 8)
                .filter(way -> {
                    List<Double> chosen = ratios.apply(way);
                    List<Double> other = ratios.apply(~way);
                    double picked = other.get(chosen.indexOf(Collections.max(chosen)));
                    return other.stream().filter(ratio -> ratio <= picked).count() / 6.0 <= 0.5;
                })
                .count();
        assertThat(Overfitting.probability(
                        Sweep.of(grid, candles, RULE).withBlocks(16).run(), Score.SHARPE, Progress.NONE))
                .isEqualTo(poor / 12_870.0)
                .isBetween(0.05, 0.95);
    }

    private static WalkForward walk(Grid<?> grid, Candles candles, TradingRule rule, int train) {
        return WalkForward.of(
                Sweep.of(grid, candles, rule).withBlocks(10).run(), Score.SHARPE, 10, train, Progress.NONE);
    }

    private static double sharpe(double[] sums, int from, int to) {
        return sharpe(sums, IntStream.range(from, to));
    }

    private static double sharpe(double[] sums, IntStream bars) {
        double[] gains = bars.mapToDouble(bar -> bar == 0 ? 0 : sums[bar] - sums[bar - 1])
                .toArray();
        double mean = DoubleStream.of(gains).sum() / gains.length;
        double variance = DoubleStream.of(gains)
                        .map(gain -> (gain - mean) * (gain - mean))
                        .sum()
                / (gains.length - 1);
        return variance > 0 ? mean / Math.sqrt(variance / CANDLES.barsPerYear()) : Double.NEGATIVE_INFINITY;
    }
}
