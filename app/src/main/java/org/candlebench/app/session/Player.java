package org.candlebench.app.session;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.candlebench.app.feed.Feed;
import org.candlebench.app.feed.TickSource;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.candles.Bar;

/**
 * Feeds a source's ticks to a session at a chosen pace. It pulls each tick when it is due and hands it straight on, so there
 * is no queue to grow: when the machine cannot keep up, the feed just runs slower. Its controls never wait.
 */
public final class Player implements Feed {
    private static final long PAUSE_NANOS = 8_000_000;
    private static final int MOST_TICKS_AT_ONCE = 5000;
    /** In seconds. */
    private static final double LONGEST_STALL_MADE_UP = 1;

    private final Session session;
    private final TickSource source;
    private final Session.Inlet inlet;
    private final Consumer<Optional<String>> onEnd;
    private final Thread thread = new Thread(this::run, "candlebench-feed");
    private final AtomicInteger steps = new AtomicInteger();
    private volatile double barsPerSecond;
    private volatile boolean ended;
    private double due;

    /** Takes the session back to its first {@code keptBars}, paused. {@code onEnd} hears when the feed runs out, or the reason if it fails. */
    public Player(Session session, TickSource source, int keptBars, Consumer<Optional<String>> onEnd) {
        this.session = session;
        this.source = source;
        inlet = session.start(keptBars, source.upcoming().orElse(null), source.isSimulated());
        this.onEnd = onEnd;
    }

    @Override
    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Sets the pace in bars of the chart; 0 pauses. */
    public void setPace(double pace) {
        barsPerSecond = pace;
        LockSupport.unpark(thread);
    }

    /** Plays to the close of the chart's next bar. */
    public void step() {
        steps.incrementAndGet();
        LockSupport.unpark(thread);
    }

    @Override
    public void close() {
        ended = true;
        thread.interrupt();
    }

    /** Plays what is due after some time has passed. */
    void advance(double seconds) {
        if (ended) {
            return;
        }
        Optional<String> failure = Optional.empty();
        int played = 0;
        try {
            double ticksPerSecond = barsPerSecond * source.ticksPerBar() * session.barsMerged();
            due = Math.min(
                    Math.max(MOST_TICKS_AT_ONCE, LONGEST_STALL_MADE_UP * ticksPerSecond),
                    due + seconds * ticksPerSecond);
            for (;
                    played < MOST_TICKS_AT_ONCE
                            && (due >= 1 || steps.get() > 0)
                            && source.upcoming().isPresent();
                    played++) {
                Moment at = source.upcoming().orElseThrow();
                Bar bar = source.tick();
                due -= due >= 1 ? 1 : 0;
                Moment next = source.upcoming().orElse(null);
                inlet.bar(at, bar);
                if (!at.equals(next) && inlet.close(next)) {
                    steps.updateAndGet(count -> Math.max(0, count - 1));
                }
            }
        } catch (RuntimeException | OutOfMemoryError thrown) {
            failure = Optional.of(Objects.requireNonNullElse(
                    thrown.getMessage(), thrown.getClass().getSimpleName()));
        }
        if (played > 0) {
            session.publish();
        }
        if (!ended && (failure.isPresent() || source.upcoming().isEmpty())) {
            ended = true;
            onEnd.accept(failure);
        }
    }

    private void run() {
        long last = System.nanoTime();
        while (!ended) {
            if (barsPerSecond == 0 && steps.get() == 0) {
                LockSupport.park();
                last = System.nanoTime();
            } else {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            long now = System.nanoTime();
            advance((now - last) / 1e9);
            last = now;
        }
    }
}
