package org.candlebench.app.feed;

import java.util.Optional;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.candles.Bar;

/** Bars that form tick by tick, whenever they are asked to. One thread uses it. */
public interface TickSource {

    /** The bar that the next tick belongs to; empty when there are no more. A bar is closed once this has moved past it. */
    Optional<Moment> upcoming();

    /** That bar as it stands after one more tick. */
    Bar tick();

    /** Roughly how many ticks make a bar, which sets the pace. */
    int ticksPerBar();

    /** Whether the bars are made up. */
    boolean isSimulated();
}
