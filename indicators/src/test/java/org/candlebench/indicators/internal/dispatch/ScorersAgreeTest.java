package org.candlebench.indicators.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.StandIn;
import org.candlebench.indicators.Suite;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.internal.engine.Backend;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.engine.ScalarBackend;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Terms;
import org.candlebench.indicators.internal.scoring.Totals;
import org.candlebench.indicators.internal.tiles.Tile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast scorer and the GPU's against the reference, on any blocks, and on grids long enough for ladders and sieves. */
@Tag("engines")
@Tag("gpu")
@ExtendWith(StandIn.class)
class ScorersAgreeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bulls_v_bears period=3,20 threshold_level=100,0,50,50,7,93.5,20,80",
                "bulls_v_bears normalized_bars_back=1:70:3 threshold_level=0",
                "bulls_v_bears ma_type=sma normalized_bars_back=2:1700:100 threshold_level=50",
                "stochastic_distance lookback_length=20 length2=1,3 ob_level=0,40 os_level=-100:0:10",
                "stochastic_distance lookback_length=5,9,30 length2=2,3,4",
                "daily_factor threshold_level=0:1:0.1",
                "fvg_positioning_average lookback=1,2,3,10,90 lookback_type=bar_count,fvg_count atr_multiplier=0"
            })
    void everyBlockHasTheReferencesTotals(String command) {
        SplittableRandom random = new SplittableRandom(command.hashCode());
        Grid<?> grid = grid(command);
        int trades = 0;
        for (Markets market : Markets.values()) {
            Candles candles = market.candles(3 * Tile.SIZE + random.nextInt(-2, 3), random.nextLong());
            int[] edges = IntStream.concat(
                            IntStream.of(0, 1, 700, 700, Tile.SIZE + 1, 2 * Tile.SIZE + 2, candles.size()),
                            random.ints(3, 0, candles.size()))
                    .sorted()
                    .toArray();
            Terms terms = new Terms(
                    random.nextInt(3) * 4e-4,
                    random.nextBoolean(),
                    random.nextBoolean(),
                    false,
                    Math.max(0, random.nextInt(-1000, 1500)));
            trades += assertAgree(grid, new ScoringPlan(candles, terms, edges, !StandIn.isInUse()));
        }
        assertThat(trades).isGreaterThan(1000);
    }

    @Test
    void aMoveThatDwarfsTheRestCostsTheOtherTradesNoDigits() {
        Candles candles = Markets.PLAIN.candles(Tile.SIZE, 3);
        candles.open()[100] = 1e-9;
        ScoringPlan plan = new ScoringPlan(candles, new Terms(5e-4, false, true), new int[] {0, candles.size()}, false);
        assertThat(totals(new ScalarBackend(), grid("bulls_v_bears threshold_level=99"), plan)[0][0].squaredGain)
                .isBetween(1e-6, 1.0);
        assertAgree(grid("bulls_v_bears threshold_level=0:99:9"), plan);
        assertAgree(grid("bulls_v_bears threshold_level=99"), plan);
    }

    @Test
    void aCellsTotalsDoNotDependOnItsNeighbours() {
        Backend simd = Backends.test(Engine.SIMD, backend -> backend);
        ScoringPlan plan = new ScoringPlan(
                Markets.PLAIN.candles(5000, 4), new Terms(5e-4, false, false), new int[] {0, 3000, 5000}, true);
        assertThat(totals(simd, grid("bulls_v_bears threshold_level=0:99:1"), plan)[40])
                .usingRecursiveComparison()
                .isEqualTo(totals(simd, grid("bulls_v_bears threshold_level=40"), plan)[0]);
    }

    private static int assertAgree(Grid<?> grid, ScoringPlan plan) {
        Totals[][] expected = totals(new ScalarBackend(), grid, plan);
        Totals[][] actual =
                totals(Backends.test(StandIn.isInUse() ? Engine.CUDA : Engine.SIMD, backend -> backend), grid, plan);
        int trades = 0;
        for (int cell = 0; cell < expected.length; cell++) {
            for (int block = 0; block < expected[cell].length; block++) {
                Totals want = expected[cell][block];
                Totals got = actual[cell][block];
                String context = grid.combination(cell) + ", " + plan.terms() + ", block " + block;
                Suite.assertClose(exactParts(got), exactParts(want), 0, context);
                assertThat(got.gain)
                        .as(context)
                        .isCloseTo(want.gain, within(1e-11 * Math.sqrt(want.squaredGain) + 1e-16));
                assertThat(got.squaredGain)
                        .as(context)
                        .isCloseTo(want.squaredGain, within(1e-10 * want.squaredGain + 1e-19));
                trades += want.trades;
            }
        }
        return trades;
    }

    private static double[] exactParts(Totals totals) {
        return new double[] {
            totals.trades,
            totals.barsHeld,
            totals.equityBefore,
            totals.equityAfter,
            totals.drawdown,
            totals.closedTrades,
            totals.wins,
            totals.won,
            totals.lost
        };
    }

    private static Totals[][] totals(Backend backend, Grid<?> grid, ScoringPlan plan) {
        Totals[][] totals = new Totals[grid.size()][0];
        backend.scores(
                new Job(grid, plan.candles(), Execution.on(Engine.AUTO).withThreads(1), (failure, cell) -> {}),
                plan,
                (cell, blocks) -> totals[cell] = blocks);
        return totals;
    }

    private static Grid<?> grid(String command) {
        String[] words = command.split("[ =]");
        Grid<?> grid = Catalogue.find(words[0]).orElseThrow().grid();
        for (int i = 1; i < words.length; i += 2) {
            grid = grid.vary(grid.base().description().parameter(words[i]), words[i + 1]);
        }
        return grid;
    }
}
