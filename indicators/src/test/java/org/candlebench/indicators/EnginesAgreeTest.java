package org.candlebench.indicators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.Timeline;
import org.candlebench.indicators.sweep.TradingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("engines")
@Tag("gpu")
@ExtendWith(StandIn.class)
class EnginesAgreeTest {
    private static final String ALL = "org.candlebench.indicators.Suite#indicators";
    private static final int TILE = Tile.SIZE;
    private static final int[] SIZES = {
        1,
        2,
        3,
        4,
        5,
        7,
        8,
        9,
        15,
        17,
        63,
        64,
        65,
        66,
        127,
        129,
        TILE - 1,
        TILE,
        TILE + 1,
        TILE + 2,
        TILE + 3,
        2 * TILE + 65
    };

    @ParameterizedTest
    @MethodSource(ALL)
    void streamSingleRunAndBatchRowAgreeAroundEveryWidth(Indicator<?> defaults) {
        SplittableRandom random = new SplittableRandom(11);
        int compared = 0;
        for (int size : SIZES) {
            for (int round = 0; round < 3; round++) {
                Markets market = Markets.values()[random.nextInt(Markets.values().length)];
                compared += compare(
                        Suite.randomGrid(defaults, random, Math.min(70, 1 + size / 3)),
                        market.candles(size, random.nextLong()),
                        market);
            }
        }
        assertThat(compared).isGreaterThan(SIZES.length);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void theyAgreeForWindowsLongerThanATile(Indicator<?> defaults) {
        SplittableRandom random = new SplittableRandom(12);
        int compared = 0;
        for (Markets market : Markets.values()) {
            compared += compare(
                    Suite.randomGrid(defaults, random, 3 * TILE),
                    market.candles(7 * TILE + 5, random.nextLong()),
                    market);
        }
        assertThat(compared).isGreaterThanOrEqualTo(Markets.values().length);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aPrefixOfTheBarsGivesAPrefixOfTheOutputs(Indicator<?> indicator) {
        Candles candles = Markets.GAPS.candles(2 * TILE + 100, 13);
        for (Engine engine : Suite.engines()) {
            Outputs whole = indicator.compute(candles, engine);
            for (int count : new int[] {300, TILE, TILE + 1}) {
                double[][] expected = indicator.description().outputs().stream()
                        .map(output -> Arrays.copyOf(whole.get(output), count))
                        .toArray(double[][]::new);
                Suite.assertAgrees(
                        indicator, indicator.compute(candles.first(count), engine), expected, "first " + count);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void eachOutputAloneGoesIntoTheCallersArray(Indicator<?> indicator) {
        Candles candles = Markets.GAPS.candles(TILE + 77, 14);
        for (Engine engine : Suite.engines()) {
            Outputs all = indicator.compute(candles, engine);
            for (Output output : indicator.description().outputs()) {
                double[] mine = new double[candles.size()];
                Arrays.fill(mine, 12345);
                assertThat(indicator
                                .computeInto(candles, engine, Map.of(output, mine))
                                .get(output))
                        .isSameAs(mine);
                Suite.assertClose(mine, all.get(output), 1e-14, indicator + " " + output + " on " + engine);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aBatchOverSecuritiesHasARowForEach(Indicator<?> indicator) {
        List<Candles> securities = Stream.of(Markets.values())
                .map(market -> market.candles(700, 15))
                .toList();
        for (Engine engine : Suite.engines()) {
            Batch<?> batch = indicator.computeEach(securities, Execution.on(engine));
            assertThat(batch.rows()).isEqualTo(securities.size());
            Output first = indicator.description().outputs().get(0);
            double[][] mine = new double[securities.size()][700];
            indicator.computeEachInto(securities, Execution.on(engine), Map.of(first, mine));
            Suite.assertClose(mine[1], batch.row(1).get(first), 1e-12, "into the caller's arrays");
            for (int row = 0; row < batch.rows(); row++) {
                Suite.assertAgrees(
                        indicator, batch.row(row), Suite.streamed(indicator, securities.get(row)), "row " + row);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.candlebench.indicators.Suite#directional")
    void scoresAgreeOnEveryEngineAndThreadCount(Indicator<?> defaults) {
        SplittableRandom random = new SplittableRandom(16);
        double trades = 0;
        for (int size : IntStream.concat(
                        IntStream.of(SIZES),
                        IntStream.generate(() -> 3 * TILE + 9).limit(16))
                .toArray()) {
            Markets market = Markets.values()[random.nextInt(Markets.values().length)];
            Candles candles = market.candles(size, random.nextLong());
            Grid<?> grid = Suite.randomGrid(defaults, random, Math.min(60, 1 + size / 3));
            if (IntStream.range(0, grid.size()).noneMatch(cell -> Suite.runs(grid.combination(cell), candles))) {
                continue;
            }
            TradingRule rule = TradingRule.defaults()
                    .withFeeBps(random.nextInt(3) * 6)
                    .withHoldOutPercent(random.nextInt(10) * 11)
                    .withFade(random.nextBoolean())
                    .withLongOnly(random.nextBoolean());
            Sweep sweep = size % 2 == 0
                    ? Sweep.of(grid, candles, rule)
                    : Sweep.of(grid, candles, rule).withAccount();
            Scores expected = sweep.run(Execution.on(Engine.SCALAR).withThreads(1));
            for (Engine engine : Suite.engines()) {
                Scores actual = sweep.run(Execution.on(engine).withThreads(1 + random.nextInt(5)));
                assertThat(actual.engine()).isEqualTo(engine);
                assertThat(actual.engineNote().isPresent()).isEqualTo(engine == Engine.CUDA && actual.hasAccount());
                for (Part part : Part.values()) {
                    for (Metric score : expected.hasAccount() ? Metric.all() : List.<Metric>of(Score.values())) {
                        Suite.assertClose(
                                actual.all(part, score),
                                expected.all(part, score),
                                score == Score.RETURN || score == Score.SHARPE ? 1e-10 : 0,
                                grid.base() + " " + part + " " + score + " on " + engine + ", " + size + " bars of "
                                        + market);
                    }
                }
            }
            trades += Arrays.stream(expected.all(Part.TUNING, Score.TRADES))
                    .filter(Double::isFinite)
                    .sum();
        }
        assertThat(trades).isGreaterThan(1000);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aTimelineIsTheMeanOfTheFiniteValuesUnderEachPixel(Indicator<?> defaults) {
        SplittableRandom random = new SplittableRandom(17);
        Candles candles = Markets.GAPS.candles(5 * TILE, 17);
        int[] edges = IntStream.concat(random.ints(40, 30, candles.size()), IntStream.of(500, 500, 501, TILE))
                .sorted()
                .toArray();
        for (Output output : defaults.description().outputs()) {
            Grid<?> grid = Suite.randomGrid(defaults, random, 60);
            for (Engine engine : Suite.engines()) {
                Timeline timeline = Timeline.of(grid, candles, output, edges, Execution.on(engine));
                for (int cell : IntStream.range(0, grid.size())
                        .filter(each -> Suite.runs(grid.combination(each), candles))
                        .toArray()) {
                    double[] series = Suite.streamed(grid.combination(cell), candles)[output.index()];
                    double[] expected = IntStream.range(1, edges.length)
                            .mapToDouble(i -> Arrays.stream(series, edges[i - 1], edges[i])
                                    .filter(Double::isFinite)
                                    .average()
                                    .orElse(Double.NaN))
                            .toArray();
                    Suite.assertClose(
                            timeline.row(cell),
                            expected,
                            1e-10,
                            grid.combination(cell) + " " + output + " on " + engine);
                }
            }
        }
    }

    private static int compare(Grid<?> grid, Candles candles, Markets market) {
        int[] runnable = IntStream.range(0, grid.size())
                .filter(cell -> Suite.runs(grid.combination(cell), candles))
                .toArray();
        String context = candles.size() + " bars of " + market;
        for (Engine engine : runnable.length == 0 ? List.<Engine>of() : Suite.engines()) {
            Batch<?> batch = grid.compute(candles, Execution.on(engine));
            assertThat(batch.engine()).isEqualTo(engine);
            for (int cell : runnable) {
                Indicator<?> indicator = grid.combination(cell);
                double[][] streamed = Suite.streamed(indicator, candles);
                Suite.assertAgrees(indicator, batch.row(cell), streamed, "batch, " + context);
                if (cell == runnable[runnable.length - 1]) {
                    Suite.assertAgrees(indicator, indicator.compute(candles, engine), streamed, "single, " + context);
                }
            }
        }
        return runnable.length;
    }
}
