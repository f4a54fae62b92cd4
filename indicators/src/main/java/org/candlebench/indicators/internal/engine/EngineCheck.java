package org.candlebench.indicators.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.sweep.TradingRule;

/** Compares an engine with the scalar one on small jobs, and times it. */
public final class EngineCheck {
    private static final int BARS = 1500;
    private static final int[] EDGES = {0, 7, 300, 301, 1200, BARS};

    private EngineCheck() {}

    /** Names the first thing on which the engine differs. */
    public static Optional<String> disagreement(Backend backend) {
        Candles candles = walk(BARS);
        candles.close()[700] = Double.NaN;
        for (Indicator<?> indicator : Catalogue.all()) {
            Grid<?> grid = smallGrid(indicator);
            double[][] expected = answers(new ScalarBackend(), grid, candles);
            double[][] actual = answers(backend, grid, candles);
            if (IntStream.range(0, expected.length).anyMatch(row -> differ(actual[row], expected[row]))) {
                return Optional.of(indicator.description().name());
            }
        }
        return Optional.empty();
    }

    /** The best of a few runs of a square Bulls v Bears grid; fewer if they are slow. */
    public static double secondsToScore(Backend backend, int side, int bars) {
        Candles candles = walk(bars);
        Grid<?> grid = BullsVBears.defaults()
                .grid()
                .vary(BullsVBears.PERIOD, 5, 4 + side, 1)
                .vary(BullsVBears.NORMALIZED_BARS_BACK, 10, 10 * side, 10);
        return seconds(backend, job(grid, candles), 10);
    }

    static double seconds(Backend backend, Job job, int mostRuns) {
        Market market = Market.of(job.candles(), TradingRule.defaults());
        long best = Long.MAX_VALUE;
        long giveUp = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
        for (int run = 0; run < mostRuns && System.nanoTime() < giveUp; run++) {
            long start = System.nanoTime();
            backend.scores(job, market, (cell, tuning, holdOut) -> {});
            best = Math.min(best, System.nanoTime() - start);
        }
        return best / 1e9;
    }

    /** Every choice, and two values of the first number. */
    private static Grid<?> smallGrid(Indicator<?> indicator) {
        Grid<?> grid = indicator.grid();
        for (Parameter<?> parameter : indicator.description().parameters()) {
            if (!parameter.choices().isEmpty()) {
                grid = grid.vary(
                        parameter,
                        parameter.choices().stream().map(Object::toString).collect(Collectors.joining(",")));
            } else if (grid.size() == 1) {
                grid = grid.vary(parameter, parameter.usualRange().get(1) + "," + indicator.text(parameter));
            }
        }
        return grid;
    }

    private static double[][] answers(Backend backend, Grid<?> grid, Candles candles) {
        List<Output> outputs = grid.base().description().outputs();
        double[][][] batch = new double[grid.size()][outputs.size()][BARS];
        double[][] timeline = new double[grid.size()][EDGES.length - 1];
        double[][] scores = new double[6][grid.size()];
        backend.outputs(job(grid, candles), cell -> batch[cell]);
        backend.timeline(job(grid, candles), outputs.get(0), EDGES, timeline);
        if (grid.base().direction().isPresent()) {
            backend.scores(job(grid, candles), Market.of(candles, TradingRule.defaults()), (cell, tuning, holdOut) -> {
                double[] totals = {
                    tuning.gain, tuning.squaredGain, tuning.trades, tuning.barsHeld, holdOut.gain, holdOut.trades
                };
                IntStream.range(0, totals.length).forEach(i -> scores[i][cell] = totals[i]);
            });
        }
        return Stream.concat(Stream.of(batch), Stream.of(timeline, scores))
                .flatMap(Stream::of)
                .toArray(double[][]::new);
    }

    private static boolean differ(double[] actual, double[] expected) {
        double slack = 1e-10
                * DoubleStream.of(expected)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        return IntStream.range(0, expected.length)
                .anyMatch(i ->
                        Double.compare(actual[i], expected[i]) != 0 && !(Math.abs(actual[i] - expected[i]) <= slack));
    }

    private static Job job(Grid<?> grid, Candles candles) {
        return new Job(grid, candles, Execution.on(Engine.AUTO), (failure, cell) -> {});
    }

    private static Candles walk(int bars) {
        Random random = new Random(1);
        double[][] columns = new double[5][bars];
        double price = 100;
        for (int bar = 0; bar < bars; bar++) {
            columns[0][bar] = price * (1 + 0.002 * random.nextGaussian());
            price = columns[0][bar] * (1 + 0.01 * random.nextGaussian());
            columns[1][bar] = Math.max(columns[0][bar], price) * (1 + 0.003 * random.nextDouble());
            columns[2][bar] = Math.min(columns[0][bar], price) * (1 - 0.003 * random.nextDouble());
            columns[3][bar] = price;
            columns[4][bar] = random.nextInt(10_000);
        }
        return Candles.of(columns[0], columns[1], columns[2], columns[3], columns[4]);
    }
}
