package org.candlebench.app.session;

import java.util.Objects;
import java.util.Optional;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Timeframe;
import org.jspecify.annotations.Nullable;

/** Keeps a feed's bars on the file's own timeframe, and merges them into the chart's as they come. */
final class BarMerger {
    /** A bar and when it opened. */
    record Timed(Moment moment, Bar bar) {}

    private final Timeframe own;
    private final BarSeries.Builder raw;
    private BarSeries.Builder shown;
    private Timeframe timeframe;
    private double merged = 1;
    private boolean hasTicks;
    private @Nullable Moment upcoming;
    /** The raw bar that is forming. */
    private @Nullable Timed tick;
    /** The closed raw bars of the chart's unfinished period, merged. */
    private @Nullable Timed period;

    /** Starts on a history; {@code upcoming} is when a feed's first bar opens. */
    BarMerger(Candles history, Timeframe own, Timeframe timeframe, @Nullable Moment upcoming) {
        this.own = own;
        this.upcoming = upcoming;
        this.timeframe = own;
        raw = new BarSeries.Builder(history, own);
        shown = raw;
        showAs(timeframe);
    }

    void showAs(Timeframe wanted) {
        timeframe = wanted;
        period = null;
        shown = raw;
        merged = 1;
        if (isMerging()) {
            Candles candles = timeframe.merge(raw.snapshot().closedCandles());
            int last = candles.size() - 1;
            merged = raw.size() / (double) candles.size();
            // A period that the feed will add to is not closed, and so must not enter the studies' history.
            period =
                    continues(Moment.of(candles, last)) ? new Timed(Moment.of(candles, last), candles.bar(last)) : null;
            shown = new BarSeries.Builder(period == null ? candles : candles.first(last), timeframe);
        }
    }

    /** Takes a tick, and returns the chart's bar if that has just closed. */
    @Nullable
    Timed accept(Moment at, Bar bar, @Nullable Moment next) {
        hasTicks = true;
        upcoming = next;
        tick = new Timed(at, bar);
        if (at.equals(next)) {
            return null;
        }
        Timed whole = Objects.requireNonNull(formingBar());
        tick = null;
        raw.add(at, bar);
        if (isMerging()) {
            period = continues(whole.moment()) ? whole : null;
            if (period != null) {
                return null;
            }
            shown.add(whole.moment(), whole.bar());
        }
        return whole;
    }

    BarSeries shown() {
        Timed forming = formingBar();
        return forming == null ? shown.snapshot() : shown.snapshot(forming.moment(), forming.bar());
    }

    Optional<Timed> forming() {
        return Optional.ofNullable(formingBar());
    }

    double merged() {
        return merged;
    }

    boolean hasTicks() {
        return hasTicks;
    }

    private @Nullable Timed formingBar() {
        if (tick == null || !isMerging()) {
            return tick == null ? period : tick;
        }
        Moment at = tick.moment();
        return period == null
                ? new Timed(new Moment(timeframe.periodStart(at.time(), at.offset()), at.offset()), tick.bar())
                : new Timed(period.moment(), period.bar().followedBy(tick.bar()));
    }

    private boolean isMerging() {
        return !timeframe.equals(own);
    }

    private boolean continues(Moment start) {
        return upcoming != null
                && timeframe.continues(start.time(), start.offset(), upcoming.time(), upcoming.offset());
    }
}
