package org.candlebench.indicators.internal.engine;

import java.util.function.IntFunction;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.engine.Engine;

/** What every engine can do. Cells that fail their {@linkplain Job#admit check} are left untouched. */
public interface Backend {

    Engine engine();

    /** Fills each cell's arrays, which come by output index and are null where an output is not wanted. */
    void outputs(Job job, IntFunction<double[][]> arrays);

    /** Hands over each cell's totals for the tuning part and the hold-out as soon as it is finished. */
    void scores(Job job, Market market, ScoreSink sink);

    /** Sets {@code rows[cell][i]} to the mean of the output's finite values from bar {@code edges[i]} up to {@code edges[i + 1]}. */
    void timeline(Job job, Output output, int[] edges, double[][] rows);

    /** Takes finished cells, from any thread. */
    @FunctionalInterface
    interface ScoreSink {
        void accept(int cell, Totals tuning, Totals holdOut);
    }
}
