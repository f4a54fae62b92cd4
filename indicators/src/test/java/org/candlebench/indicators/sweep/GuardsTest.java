package org.candlebench.indicators.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.Momentum;
import org.candlebench.indicators.Suite;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.fvg.FvgPositioningAverage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GuardsTest {
    private static final Grid<?> GRID = BullsVBears.defaults()
            .grid()
            .vary(BullsVBears.PERIOD, 4, 80, 4)
            .vary(BullsVBears.THRESHOLD_LEVEL, 0, 95, 5);

    @ParameterizedTest
    @CsvSource({"100, 0.9004", "46, 0.9505"})
    void theDeflatedSharpeRatioHasItsPublishedValues(int tries, double expected) {
        assertThat(Statistics.sharpeAbove(Statistics.luckyBest(0.5 / 250, tries), 2.5 / Math.sqrt(250), 1250, -3, 10))
                .isCloseTo(expected, within(5e-5));
    }

    @Test
    void theNormalDistributionMatchesItsTables() {
        assertThat(Statistics.normal(-1)).isCloseTo(0.15865525393145707, within(1e-14));
        assertThat(Statistics.normalInverse(0.999999)).isCloseTo(4.753424308822899, within(1e-8));
        assertThat(Statistics.luckyBest(1, 1)).isZero();
    }

    @Test
    void rankCorrelationSharesTiedRanksAndPassesOverEmptyCells() {
        // The ranks are 1, 2.5, 2.5, 4 against 1, 3, 2, 4.
        assertThat(Statistics.rankCorrelation(new double[] {1, 5, 5, Double.NaN, 90}, new double[] {-3, 2, 1, 7, 8}))
                .isCloseTo(4.5 / Math.sqrt(4.5 * 5), within(1e-12));
        assertThat(Statistics.rankCorrelation(new double[] {1, 2, 3}, new double[] {9, 4, 1}))
                .isCloseTo(-1, within(1e-12));
    }

    @Test
    void picksAndRanksDoNotDependOnTheEngine() {
        for (int seed = 0; seed < 30; seed++) {
            Sweep sweep = Sweep.of(
                    FvgPositioningAverage.defaults()
                            .grid()
                            .vary(FvgPositioningAverage.LOOKBACK, 100, 400, 30)
                            .vary(FvgPositioningAverage.ATR_MULTIPLIER, 0, 0.5, 0.1),
                    Markets.PLAIN.candles(250, seed),
                    TradingRule.defaults());
            assertThat(Stream.of(Engine.SCALAR, Engine.SIMD)
                            .map(engine -> Assessment.of(sweep.run(Execution.on(engine)), Score.SHARPE)
                                    .map(found -> List.of(found.best(), found.plateau(), found.rankCorrelation())))
                            .distinct())
                    .as("seed %d", seed)
                    .hasSize(1);
        }
    }

    @Test
    void aLoneSpikeIsNoPlateau() {
        Grid<?> square = BullsVBears.defaults()
                .grid()
                .vary(BullsVBears.PERIOD, 1, 3, 1)
                .vary(BullsVBears.THRESHOLD_LEVEL, 1, 3, 1);
        double none = Double.NaN;
        assertThat(ScoreMap.through(square, 0).plateau(new double[] {0, 0, 0, 0, 9, 0, 0, 0, 0}, 4))
                .isCloseTo(-1.8284, within(5e-5));
        assertThat(ScoreMap.through(square, 0).plateau(new double[] {1, 1, 1, none, 1, 1, 1, 1, 1}, 0))
                .isNaN();
        Grid<?> line = BullsVBears.defaults().grid().vary(BullsVBears.PERIOD, 1, 3, 1);
        assertThat(ScoreMap.through(line, 0).plateau(new double[] {1, 3, 50}, 0))
                .isEqualTo(1);
    }

    @Test
    void withThreeAxesTheMapGoesThroughTheBestCell() {
        Grid<?> grid = GRID.vary(BullsVBears.NORMALIZED_BARS_BACK, 40, 120, 40);
        Scores scores = Sweep.of(grid, Markets.PLAIN.candles(1500, 3), TradingRule.defaults())
                .run();
        Assessment assessment = Assessment.of(scores, Score.RETURN).orElseThrow();
        int best = assessment.best().cell();
        assertThat(scores.get(best, Part.TUNING, Score.RETURN))
                .isEqualTo(DoubleStream.of(scores.all(Part.TUNING, Score.RETURN))
                        .max()
                        .orElseThrow());
        assertThat(List.of(assessment.map().columns(), assessment.map().rows())).containsExactly(20, 3);
        assertThat(assessment.map().cells().map(cell -> grid.position(cell, 2)).distinct())
                .containsExactly(grid.position(best, 2));
    }

    @Test
    void picksSayWhenTheyLieOnTheEdgeOrRestOnFewTrades() {
        Grid<?> grid = BullsVBears.defaults().grid().vary(BullsVBears.THRESHOLD_LEVEL, List.of(10.0, 50.0, 99.0));
        Function<Integer, Assessment.Pick> busiest = bars -> Assessment.of(
                        Sweep.of(grid, Markets.PLAIN.candles(bars, 3), TradingRule.defaults())
                                .run(),
                        Score.TRADES)
                .orElseThrow()
                .best();
        assertThat(busiest.apply(100)).isEqualTo(new Assessment.Pick(0, true, true));
        assertThat(busiest.apply(3000)).isEqualTo(new Assessment.Pick(0, true, false));
    }

    @ParameterizedTest
    @MethodSource("org.candlebench.indicators.Suite#directional")
    void aBacktestAgreesWithItsCell(Indicator<?> indicator) {
        Candles candles = Markets.GAPS.candles(4000, 5);
        for (TradingRule rule : List.of(
                TradingRule.defaults(),
                TradingRule.defaults().withFade(true).withLongOnly(true).withFeeBps(20))) {
            Scores scores = Sweep.of(indicator.grid(), candles, rule).run(Execution.on(Engine.SIMD));
            Backtest backtest = Backtest.of(indicator, candles, rule);
            for (Part part : Part.values()) {
                Backtest.Figures figures = backtest.figures(part);
                Suite.assertClose(
                        new double[] {figures.totalReturn(), figures.sharpe(), figures.trades(), figures.exposure()},
                        Stream.of(Score.values())
                                .mapToDouble(score -> scores.get(0, part, score))
                                .toArray(),
                        1e-12,
                        indicator + " " + part);
            }
            assertThat(backtest.trades().stream()
                            .mapToDouble(Backtest.Trade::gain)
                            .sum())
                    .isCloseTo(backtest.equity()[3999], within(1e-10));
        }
    }

    @Test
    void figuresOfTwoTradesOnPaper() {
        // Long from 100 to 120, then short from 120 by way of 150 to 135, with no fee.
        double[] open = {100, 100, 100, 120, 150, 135, 135};
        double[] close = {0, 5, 0, -5, -5, -5, -5};
        Backtest backtest = Backtest.of(
                Momentum.defaults(),
                Candles.of(open, close, close, close),
                TradingRule.defaults().withFeeBps(0).withHoldOutPercent(0));
        assertThat(backtest.trades())
                .extracting(trade -> List.of(trade.side(), trade.entry(), trade.exit()))
                .containsExactly(List.of(1, 2, 3), List.of(-1, 3, 5));
        Backtest.Figures figures = backtest.figures(Part.TUNING);
        Suite.assertClose(
                new double[] {
                    figures.totalReturn(),
                    figures.drawdown(),
                    figures.winRate(),
                    figures.profitFactor(),
                    backtest.buyAndHold()[6]
                },
                new double[] {0.05, 0.25, 0.5, 0.2 / 0.15, 0.35},
                1e-12,
                "figures");
    }
}
