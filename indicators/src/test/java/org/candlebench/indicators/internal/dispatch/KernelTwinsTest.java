package org.candlebench.indicators.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.Suite;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.internal.engine.Backend;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.engine.SimdBackend;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Terms;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Tile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same passes on the plain kernels and on their vector twins. */
@Tag("engines")
class KernelTwinsTest {

    @Test
    void theVectorsHaveTheWidthThatThisRunIsMeantToTest() {
        int lanes = VectorSupport.kernels().orElseThrow().lanes();
        assertThat(lanes).isBetween(2, Integer.getInteger("most.lanes", 8));
    }

    @ParameterizedTest
    @MethodSource("org.candlebench.indicators.Suite#indicators")
    void twinsGiveTheSameOutputsAndTotals(Indicator<?> defaults) {
        SplittableRandom random = new SplittableRandom(21);
        for (Markets market : Markets.values()) {
            Grid<?> grid = Suite.randomGrid(defaults, random, 50);
            Candles candles = market.candles(2 * Tile.SIZE + 37, random.nextLong());
            double[][] plain = run(Kernels.plain(), grid, candles);
            double[][] vector = run(VectorSupport.kernels().orElseThrow(), grid, candles);
            for (int i = 0; i < plain.length; i++) {
                Suite.assertClose(vector[i], plain[i], 1e-12, grid.base() + " on " + market);
            }
        }
    }

    private static double[][] run(Kernels kernels, Grid<?> grid, Candles candles) {
        Backend backend = new SimdBackend(kernels);
        Job job = new Job(grid, candles, Execution.on(Engine.SIMD), (failure, cell) -> {});
        double[][][] outputs =
                new double[grid.size()][grid.base().description().outputs().size()][candles.size()];
        double[][] totals = new double[grid.size()][0];
        backend.outputs(job, cell -> outputs[cell]);
        if (grid.base().direction().isPresent()) {
            backend.scores(
                    job,
                    new ScoringPlan(
                            candles,
                            new Terms(5e-4, false, false),
                            new int[] {0, Tile.SIZE + 99, candles.size()},
                            false),
                    (cell, blocks) -> totals[cell] = Stream.of(blocks)
                            .flatMapToDouble(block -> DoubleStream.of(block.gain, block.squaredGain, block.trades))
                            .toArray());
        }
        return Stream.concat(Stream.of(outputs).flatMap(Stream::of), Stream.of(totals))
                .toArray(double[][]::new);
    }
}
