package org.candlebench.app.feed;

import java.util.Optional;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;

/** Plays a file's own bars back, each as one tick. */
public final class Replay implements TickSource {
    private final Candles candles;
    private int next;

    public Replay(Candles candles, int first) {
        this.candles = candles;
        next = first;
    }

    @Override
    public Optional<Moment> upcoming() {
        return next < candles.size() ? Optional.of(Moment.of(candles, next)) : Optional.empty();
    }

    @Override
    public Bar tick() {
        return candles.bar(next++);
    }

    @Override
    public int ticksPerBar() {
        return 1;
    }

    @Override
    public boolean isSimulated() {
        return false;
    }
}
