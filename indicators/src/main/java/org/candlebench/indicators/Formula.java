package org.candlebench.indicators;

import java.util.List;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Progress;

/** An indicator's arithmetic and running state. It is all that a new indicator has to compute. */
@FunctionalInterface
public interface Formula {

    /**
     * Sets the outputs for the next bar.
     *
     * @param commit whether the bar is closed; if not, the state must stay as it was
     */
    void step(Reading bar, boolean commit);

    /**
     * Hears, before the first step, of the bars that are known beforehand. More may follow them.
     *
     * @param progress a formula that can take long on one bar asks it whether to stop, and then throws {@link java.util.concurrent.CancellationException}
     */
    default void prepare(Candles known, Progress progress) {}

    /** The zones that the state holds now. */
    default List<Zone> zones() {
        return List.of();
    }
}
