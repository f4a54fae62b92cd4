package org.candlebench.indicators.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Momentum;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.dailyfactor.DailyFactor;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.internal.engine.Backend;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.engine.ScalarBackend;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Terms;
import org.candlebench.indicators.internal.scoring.Totals;
import org.junit.jupiter.api.Test;

class EngineCheckTest {
    private static final List<Indicator<?>> ONE = List.of(DailyFactor.defaults());

    /** The reference, but for a fault in its totals, and with no kernels for {@link Momentum}. */
    private record Faulty(BiConsumer<Terms, Totals[]> fault) implements Backend {
        private static final Backend SOUND = new ScalarBackend();

        @Override
        public Engine engine() {
            return Engine.CUDA;
        }

        @Override
        public boolean supports(Indicator<?> indicator) {
            return !(indicator instanceof Momentum);
        }

        @Override
        public void outputs(Job job, IntFunction<double[][]> arrays) {
            if (supports(job.grid().base())) {
                SOUND.outputs(job, arrays);
            }
        }

        @Override
        public void scores(Job job, ScoringPlan plan, ScoreSink sink) {
            SOUND.scores(job, plan, (cell, blocks) -> {
                fault.accept(plan.terms(), blocks);
                sink.accept(cell, blocks);
            });
        }

        @Override
        public void timeline(Job job, Output output, int[] edges, double[][] rows) {
            SOUND.timeline(job, output, edges, rows);
        }
    }

    @Test
    void anIndicatorWithoutKernelsIsNoFaultOfTheEngine() {
        assertThat(EngineCheck.disagreement(
                        new Faulty((terms, blocks) -> {}), List.of(Momentum.defaults(), DailyFactor.defaults())))
                .isEmpty();
    }

    @Test
    void aFaultThatShowsOnlyWhenFadingOrLongOnlyOrInTheHoldOutIsFound() {
        List<Faulty> engines = List.of(
                new Faulty((terms, blocks) -> blocks[0].gain *= terms.fade() ? -1 : 1),
                new Faulty((terms, blocks) -> blocks[0].trades += terms.longOnly() ? 1 : 0),
                new Faulty((terms, blocks) -> blocks[1].squaredGain *= 1.001),
                new Faulty((terms, blocks) -> blocks[1].barsHeld++));
        assertThat(engines)
                .allSatisfy(engine ->
                        assertThat(EngineCheck.disagreement(engine, ONE)).contains("daily_factor"));
    }
}
