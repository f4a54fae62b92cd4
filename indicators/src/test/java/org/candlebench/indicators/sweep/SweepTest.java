package org.candlebench.indicators.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.Momentum;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.stochasticdistance.StochasticDistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SweepTest {
    private static final Candles BARS = Markets.GAPS.candles(5_000, 1);
    private static final Grid<?> GRID = BullsVBears.defaults()
            .grid()
            .vary(BullsVBears.PERIOD, 5, 44, 1)
            .vary(BullsVBears.THRESHOLD_LEVEL, 40, 80, 20);

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "SIMD"})
    void anIndicatorWithOnlyAStreamComputesBatchesAndSweeps(Engine engine) {
        double[] open = {100, 100, 100, 110, 121, 121};
        double[] close = {100, 102, 102.5, 102.4, 102.4, 102.4};
        Candles candles = Candles.of(open, close, close, close);
        Grid<Outputs> grid = Momentum.defaults().grid().vary(Momentum.BAND, List.of(1.0, 3.0));

        assertThat(Momentum.defaults().compute(candles, engine).get(Momentum.CHANGE)[1])
                .isEqualTo(2);
        assertThat(grid.compute(candles, Execution.on(engine)).row(1).get(Momentum.CHANGE)[2])
                .isEqualTo(0.5);

        // Long at the closes of bars 1 and 2, so from the open of 2 to the open of 4: two moves of 10% and two fees.
        Scores scores = Sweep.of(
                        grid,
                        candles,
                        TradingRule.defaults().withHoldOutPercent(0).withFeeBps(100))
                .run(Execution.on(engine));
        assertThat(scores.get(0, Part.TUNING, Score.RETURN)).isCloseTo(0.18, within(1e-15));
        assertThat(scores.get(0, Part.TUNING, Score.TRADES)).isEqualTo(1);
        assertThat(scores.get(0, Part.TUNING, Score.EXPOSURE)).isEqualTo(2 / 6.0);
        // The gains 0, 0, 0, 0.09, 0.1 and -0.01 have a mean of 0.03 and a sample variance of 0.00256.
        assertThat(scores.get(0, Part.TUNING, Score.SHARPE))
                .isCloseTo(0.03 / Math.sqrt(0.00256) * Math.sqrt(365.25), within(1e-9));
        assertThat(scores.get(0, Part.HOLD_OUT, Score.RETURN)).isNaN();
        assertThat(scores.get(1, Part.TUNING, Score.TRADES)).isZero();
        assertThat(scores.get(1, Part.TUNING, Score.SHARPE)).isNaN();
    }

    @ParameterizedTest
    @MethodSource("org.candlebench.indicators.Suite#engines")
    void pricesInTheHoldOutChangeNoTuningScore(Engine engine) {
        double[][] columns = Stream.of(Field.values())
                .map(field -> BARS.column(field).clone())
                .toArray(double[][]::new);
        Candles other = Markets.HUGE.candles(5_000, 2);
        for (int field = 0; field < columns.length; field++) {
            System.arraycopy(other.column(Field.values()[field]), 3_500, columns[field], 3_500, 1_500);
        }
        Scores before =
                Sweep.of(GRID, BARS, TradingRule.defaults()).withAccount().run(Execution.on(engine));
        Scores after = Sweep.of(
                        GRID, Candles.of(columns[0], columns[1], columns[2], columns[3]), TradingRule.defaults())
                .withAccount()
                .run(Execution.on(engine));
        for (Metric score : Metric.all()) {
            assertThat(after.all(Part.TUNING, score)).isEqualTo(before.all(Part.TUNING, score));
        }
        assertThat(after.all(Part.HOLD_OUT, Score.RETURN)).isNotEqualTo(before.all(Part.HOLD_OUT, Score.RETURN));
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "SIMD"})
    void cellsArriveAsTheyFinishAndACancelKeepsThem(Engine engine) {
        Sweep sweep = Sweep.of(GRID, BARS, TradingRule.defaults());
        List<Double> shares = new ArrayList<>();
        List<Long> finished = new ArrayList<>();
        Scores partial = sweep.run(Execution.on(engine).withThreads(1).withProgress(new Progress() {
            @Override
            public void advanced(double share) {
                shares.add(share);
                finished.add(scored(sweep.soFar()));
            }

            @Override
            public boolean cancelled() {
                return !shares.isEmpty() && shares.get(shares.size() - 1) > 0.5;
            }
        }));
        assertThat(shares).isSorted().filteredOn(share -> share > 0.5).hasSize(1);
        assertThat(finished).isSorted().contains(0L, 30L);
        assertThat(partial.isComplete()).isFalse();
        assertThat(scored(partial)).isEqualTo(60);
        assertThat(partial.get(0, Part.TUNING, Score.RETURN))
                .isEqualTo(Sweep.of(GRID, BARS, TradingRule.defaults())
                        .run(Execution.on(engine))
                        .get(0, Part.TUNING, Score.RETURN));
    }

    @Test
    void aCellThatCannotRunIsEmptyUnlessAllAre() {
        Grid<?> grid =
                StochasticDistance.defaults().withOsLevel(0).grid().vary(StochasticDistance.OB_LEVEL, List.of(0, 10));
        Scores scores = Sweep.of(grid, BARS, TradingRule.defaults()).run();
        assertThat(scores.isComplete()).isTrue();
        assertThat(scores.get(0, Part.TUNING, Score.TRADES)).isNaN();
        assertThat(scores.get(1, Part.TUNING, Score.TRADES)).isPositive();
        assertThatThrownBy(() -> Sweep.of(
                                grid.vary(StochasticDistance.OB_LEVEL, "10,20"),
                                BARS.first(100),
                                TradingRule.defaults())
                        .run())
                .hasMessageContaining("lookback_length");
    }

    @Test
    void theHoldOutIsCountedInDecimals() {
        assertThat(TradingRule.defaults().withHoldOutPercent(0.57).tuningBars(10_000))
                .isEqualTo(9_943);
        assertThat(TradingRule.defaults().tuningBars(19)).isEqualTo(14);
    }

    private static long scored(Scores scores) {
        return Arrays.stream(scores.all(Part.TUNING, Score.TRADES))
                .filter(Double::isFinite)
                .count();
    }
}
