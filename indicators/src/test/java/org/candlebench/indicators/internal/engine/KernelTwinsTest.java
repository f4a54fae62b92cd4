package org.candlebench.indicators.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.Suite;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Positions;
import org.candlebench.indicators.internal.tiles.Tile;
import org.candlebench.indicators.sweep.TradingRule;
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

    /** One bar in each lane leaves only the order of the lanes to differ. The rounds reach the optimising compiler. */
    @Test
    void lanesAddUpInOrderHoweverTheKernelIsCompiled() {
        Kernels vector = VectorSupport.kernels().orElseThrow();
        double[] moves = new SplittableRandom(22).doubles(Tile.SIZE, -1, 1).toArray();
        Positions positions = new Positions();
        positions.longs[0] = (1L << vector.lanes()) - 1;
        BitKernels plain = Kernels.plain().bits();
        IntStream differing = IntStream.range(0, 300_000)
                .map(round -> round % 100)
                .filter(from -> {
                    Totals expected = new Totals();
                    Totals actual = new Totals();
                    plain.addGains(positions, moves, from, vector.lanes(), 0, expected);
                    vector.bits().addGains(positions, moves, from, vector.lanes(), 0, actual);
                    return actual.gain != expected.gain || actual.squaredGain != expected.squaredGain;
                });
        assertThat(differing.count()).isZero();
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
                    Market.of(candles, TradingRule.defaults()),
                    (cell, tuning, holdOut) -> totals[cell] = new double[] {
                        tuning.gain,
                        tuning.squaredGain,
                        tuning.trades,
                        holdOut.gain,
                        holdOut.squaredGain,
                        holdOut.trades
                    });
        }
        return Stream.concat(Stream.of(outputs).flatMap(Stream::of), Stream.of(totals))
                .toArray(double[][]::new);
    }
}
