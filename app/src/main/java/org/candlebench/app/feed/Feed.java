package org.candlebench.app.feed;

import java.util.Optional;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.candles.Bar;

/** A source of bars that form tick by tick. One thread uses it. */
public interface Feed {

    /** The bar that the next tick belongs to; empty when the feed has ended. A bar is closed once this has moved past it. */
    Optional<Moment> upcoming();

    /** That bar as it stands after one more tick. A real feed would wait here. */
    Bar tick();

    /** Roughly how many ticks make a bar, which sets the pace. */
    int ticksPerBar();

    /** Whether the bars are made up. */
    boolean isSimulated();
}
