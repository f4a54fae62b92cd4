package org.candlebench.indicators.internal.dispatch;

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
import org.candlebench.indicators.internal.engine.Backend;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.engine.ScalarBackend;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Terms;

/** Compares an engine with the scalar one on small jobs, and times it. */
public final class EngineCheck {
    private static final int BARS = 1500;
    private static final int[] EDGES = {0, 7, 300, 301, 1200, BARS};

    private static final double FEE = 5e-4;
    private static final List<Terms> TERMS = List.of(
            new Terms(FEE, false, false),
            new Terms(FEE, true, false),
            new Terms(FEE, false, true),
            new Terms(FEE, true, true));

    private EngineCheck() {}

    /** Names the first indicator on which the engine differs. */
    public static Optional<String> disagreement(Backend backend) {
        return disagreement(backend, Catalogue.all());
    }

    /** An indicator that the engine cannot run at all is no fault of the engine. */
    static Optional<String> disagreement(Backend backend, List<Indicator<?>> indicators) {
        Candles candles = walk(BARS);
        candles.close()[700] = Double.NaN;
        for (Indicator<?> indicator :
                indicators.stream().filter(backend::supports).toList()) {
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
        ScoringPlan plan = plan(job.candles(), TERMS.get(0));
        long best = Long.MAX_VALUE;
        long giveUp = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
        for (int run = 0; run < mostRuns && System.nanoTime() < giveUp; run++) {
            long start = System.nanoTime();
            backend.scores(job, plan, (cell, blocks) -> {});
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
        backend.outputs(job(grid, candles), cell -> batch[cell]);
        backend.timeline(job(grid, candles), outputs.get(0), EDGES, timeline);
        Stream<double[][]> scores = TERMS.stream()
                .filter(terms -> grid.base().direction().isPresent())
                .flatMap(terms -> totals(backend, grid, plan(candles, terms)));
        return Stream.of(Stream.of(batch), Stream.<double[][]>of(timeline), scores)
                .flatMap(some -> some)
                .flatMap(Stream::of)
                .toArray(double[][]::new);
    }

    /** For each block, a row for each kind of total. */
    private static Stream<double[][]> totals(Backend backend, Grid<?> grid, ScoringPlan plan) {
        double[][][] rows = new double[plan.blocks()][4][grid.size()];
        backend.scores(job(grid, plan.candles()), plan, (cell, blocks) -> {
            for (int block = 0; block < blocks.length; block++) {
                rows[block][0][cell] = blocks[block].gain;
                rows[block][1][cell] = blocks[block].squaredGain;
                rows[block][2][cell] = blocks[block].trades;
                rows[block][3][cell] = blocks[block].barsHeld;
            }
        });
        return Stream.of(rows);
    }

    /** With a tuning part and a hold-out. */
    private static ScoringPlan plan(Candles candles, Terms terms) {
        return new ScoringPlan(candles, terms, new int[] {0, candles.size() / 10 * 7, candles.size()}, false);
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
