package org.candlebench.indicators.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.script.Script;
import org.candlebench.indicators.sweep.Assessment.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasketTest {
    private static final long DAY = 86_400_000;
    private static final TradingRule FREE = TradingRule.defaults().withFeeBps(0);
    private static final Grid<?> GRID = BullsVBears.defaults()
            .grid()
            .vary(BullsVBears.PERIOD, 10, 50, 20)
            .vary(BullsVBears.THRESHOLD_LEVEL, 0, 60, 30);

    @ParameterizedTest
    @ValueSource(ints = {3, 12})
    void eachScoreIsTheMedianOfTheSymbolsOwn(int count) {
        List<Candles> symbols = IntStream.range(0, count)
                .mapToObj(seed -> Walk.NORMAL.candles(400, 0, 0.1, seed))
                .toList();
        Scores scores = Sweep.of(GRID, basket(symbols), TradingRule.defaults())
                .withAccount()
                .run();
        List<Scores> singles = symbols.stream()
                .map(candles -> Sweep.of(GRID, candles, TradingRule.defaults())
                        .withAccount()
                        .run())
                .toList();
        for (int cell = 0; cell < GRID.size(); cell++) {
            int at = cell;
            for (Part part : Part.values()) {
                for (Metric metric : Metric.all()) {
                    double[] sorted = singles.stream()
                            .mapToDouble(each -> each.get(at, part, metric))
                            .filter(Double::isFinite)
                            .sorted()
                            .toArray();
                    assertThat(scores.get(cell, part, metric))
                            .isCloseTo((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2, within(1e-9));
                }
                assertThat(scores.get(cell, part, BasketScore.SHARE_GAINING))
                        .isEqualTo(singles.stream()
                                        .filter(each -> each.get(at, part, Score.RETURN) > 0)
                                        .count()
                                / (double) count);
            }
        }
    }

    @Test
    void allSymbolsShareOneHoldOutDate() {
        // The days 0 to 999 are pooled, so the hold-out starts on day 700.
        List<Candles> symbols = List.of(days(0, 800, 1), days(500, 1000, 2), days(900, 1000, 3), days(0, 10, 4));
        Basket basket = basket(symbols);
        TradingRule rule = basket.split(FREE);
        assertThat(symbols)
                .extracting(candles ->
                        Backtest.of(BullsVBears.defaults(), candles, rule).holdOutStart())
                .containsExactly(700, 200, 0, 10);
        Scores scores = Sweep.of(GRID, basket, FREE.withWarmUp(20)).run();
        assertThat(scores.get(0, Part.TUNING, BasketScore.SYMBOLS)).isEqualTo(2);
        assertThat(scores.get(0, Part.HOLD_OUT, BasketScore.SYMBOLS)).isEqualTo(3);
        assertThat(scores.leftOut()).containsOnlyKeys("s03");
        assertThat(Assessment.of(scores, Score.SHARPE).orElseThrow().holding().confidence())
                .isBetween(0.0, 1.0);
    }

    @Test
    void fiftyCopiesAreNoMoreEvidenceThanOneEvenIfStampedAtOtherHours() {
        Candles one = Walk.NORMAL.candles(1000, 0, 0.1, 1);
        Assessment single =
                Assessment.of(Sweep.of(GRID, one, FREE).run(), Score.SHARPE).orElseThrow();
        Assessment copies = assess(Collections.nCopies(50, one), FREE);
        assertThat(copies.holding().confidence()).isCloseTo(single.holding().confidence(), within(1e-9));
        assertThat(copies.deflatedSharpe()).isCloseTo(single.deflatedSharpe(), within(1e-9));
        assertThat(copies.independentSymbols()).isCloseTo(1, within(1e-9));
        assertThat(copies.holdOutTrades()).isCloseTo(single.holdOutTrades(), within(1.0));
        assertThat(Costs.of(copies, Progress.NONE).profitBeforeFees())
                .isCloseTo(Costs.of(single, Progress.NONE).profitBeforeFees(), within(1e-9));

        List<Candles> shifted = IntStream.range(0, 50)
                .mapToObj(minute -> one.withTimes(LongStream.range(0, 1000)
                        .map(day -> day * DAY + minute * 60_000L)
                        .toArray()))
                .toList();
        assertThat(assess(shifted, FREE).holding().confidence())
                .isCloseTo(single.holding().confidence(), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 20})
    void copiesThatAreDatedDaysApartAreAboutOneSymbol(int count) {
        Candles one = Walk.NORMAL.candles(5000, 0, 0, 1);
        List<Candles> lagging = IntStream.range(0, count)
                .mapToObj(lag -> one.withTimes(
                        LongStream.range(0, 5000).map(day -> (day + lag) * DAY).toArray()))
                .toList();
        Assessment together = assess(lagging, FREE);
        assertThat(together.independentSymbols()).isLessThan(1.5);
        assertThat(together.holding().confidence())
                .isLessThan(Math.max(0.5, assess(List.of(one), FREE).holding().confidence()) + 0.05);
    }

    @Test
    void unrelatedSymbolsShowAnEdgeThatIsTooWeakToShowOnOne() {
        List<Candles> symbols = IntStream.range(0, 40)
                .mapToObj(seed -> Walk.NORMAL.candles(1500, 0, 0.2, seed))
                .toList();
        Assessment together = assess(symbols, FREE);
        assertThat(together.verdict()).isEqualTo(Verdict.HELD_UP);
        assertThat(together.independentSymbols()).isBetween(30.0, 40.0);
        assertThat(symbols.stream().filter(one -> assess(List.of(one), FREE).verdict() == Verdict.HELD_UP))
                .hasSizeLessThan(15);
    }

    @Test
    void aRisingMarketWithACommonFactorIsCalledAnEdgeForAtMostOneSeedInTwenty() {
        assertThat(IntStream.range(0, 60).filter(seed -> {
                    Candles market = Walk.CLUSTERED.candles(1000, 0.3, 0, seed);
                    return assess(
                                            IntStream.range(0, 8)
                                                    .mapToObj(i -> times(
                                                            market,
                                                            Walk.NORMAL.candles(1000, 0, 0, 1000 + 8L * seed + i)))
                                                    .toList(),
                                            FREE.withLongOnly(true))
                                    .verdict()
                            == Verdict.HELD_UP;
                }))
                .hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void whatDoesNotFitOnTheHeapComesBackWholeFromItsFile() {
        List<Candles> symbols = IntStream.range(0, 4)
                .mapToObj(seed -> Markets.GAPS
                        .candles(300 + seed, seed)
                        .withOffsets(IntStream.range(0, 300 + seed)
                                .map(bar -> bar % 2 * seed * 3600)
                                .toArray()))
                .toList();
        Basket.Builder builder = new Basket.Builder(new Store(20_000));
        IntStream.range(0, 4).forEach(i -> builder.add("s" + i, symbols.get(i)));
        Basket basket = builder.build();
        IntStream.range(0, 4)
                .forEach(i -> Stream.of(Field.values())
                        .forEach(field -> assertThat(basket.candles(i).column(field))
                                .isEqualTo(symbols.get(i).column(field))));
        assertThat(basket.candles(3).offset(301)).isEqualTo(3 * 3600);
        assertThat(basket.candles(3).time(302)).isEqualTo(302 * DAY);
    }

    @Test
    void aCancelledSweepKeepsTheSymbolsSoFar() {
        AtomicBoolean stop = new AtomicBoolean();
        Scores scores = Sweep.of(GRID, basket(Collections.nCopies(10, days(0, 200, 1))), FREE)
                .run(Execution.on(Engine.SCALAR).withThreads(1).withProgress(new Progress() {
                    @Override
                    public void advanced(double share) {
                        stop.set(share >= 0.3);
                    }

                    @Override
                    public boolean cancelled() {
                        return stop.get();
                    }
                }));
        assertThat(scores.isComplete()).isFalse();
        assertThat(scores.get(0, Part.TUNING, BasketScore.SYMBOLS)).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "strategy.entry('E', bar_index < 7 ? strategy.long : strategy.short) | false | -1 | 2",
                "strategy.entry('E', bar_index < 9 ? strategy.long : strategy.short) | false | -1 | 0",
                "strategy.entry('E', bar_index < 9 ? strategy.long : strategy.short) | true | 0 | 0",
                "strategy.entry('E', strategy.long) | false | 1 | 9",
                "strategy.entry('E', strategy.long, limit = 1) | false | 0 |"
            })
    void aPositionCountsFromTheCloseThatDecidedIt(String line, boolean longOnly, int position, Integer bars) {
        Backtest backtest = Backtest.of(
                Script.compile("s", "//@version=6\nstrategy('s')\n" + line).indicator(),
                days(0, 10, 1),
                FREE.withLongOnly(longOnly));
        assertThat(backtest.position()).isEqualTo(position);
        assertThat(backtest.barsSinceChange()).isEqualTo(bars == null ? OptionalInt.empty() : OptionalInt.of(bars));
    }

    private static Assessment assess(List<Candles> symbols, TradingRule rule) {
        return Assessment.of(Sweep.of(GRID, basket(symbols), rule).run(), Score.SHARPE)
                .orElseThrow();
    }

    private static Basket basket(List<Candles> symbols) {
        Basket.Builder builder = Basket.builder();
        IntStream.range(0, symbols.size()).forEach(i -> builder.add("s%02d".formatted(i), symbols.get(i)));
        return builder.build();
    }

    private static Candles days(int from, int to, int seed) {
        return Walk.NORMAL
                .candles(to - from, 0, 0, seed)
                .withTimes(LongStream.range(from, to).map(day -> day * DAY).toArray());
    }

    private static Candles times(Candles one, Candles other) {
        Function<Field, double[]> product = field -> IntStream.range(0, one.size())
                .mapToDouble(bar -> one.column(field)[bar] * other.column(field)[bar])
                .toArray();
        return Candles.of(
                product.apply(Field.OPEN),
                product.apply(Field.HIGH),
                product.apply(Field.LOW),
                product.apply(Field.CLOSE));
    }
}
