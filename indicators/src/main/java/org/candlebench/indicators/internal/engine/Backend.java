package org.candlebench.indicators.internal.engine;

import java.util.function.IntFunction;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Totals;

/** What every engine can do. Cells that fail their {@linkplain Job#admit check} are left untouched. */
public interface Backend {

    Engine engine();

    /** Whether it can run an indicator at all. */
    default boolean supports(Indicator<?> indicator) {
        return true;
    }

    /** Fills each cell's arrays, which come by output index and are null where an output is not wanted. */
    void outputs(Job job, IntFunction<double[][]> arrays);

    /** Hands over each cell's totals for every block as soon as it is finished. */
    void scores(Job job, ScoringPlan plan, ScoreSink sink);

    /** Sets {@code rows[cell][i]} to the mean of the output's finite values from bar {@code edges[i]} up to {@code edges[i + 1]}. */
    void timeline(Job job, Output output, int[] edges, double[][] rows);

    /** Takes finished cells, from any thread. */
    @FunctionalInterface
    interface ScoreSink {
        void accept(int cell, Totals[] blocks);
    }
}
