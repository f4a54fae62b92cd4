package org.candlebench.app.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.candlebench.app.feed.Feed;
import org.candlebench.app.market.Moment;
import org.candlebench.app.text.Texts;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.advancedecline.AdvanceDeclineLine;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/**
 * One file's bars on a timeframe, with its studies and perhaps a feed. Every method may take long, so the window's thread
 * calls none of them: it is handed each {@link ChartData} instead.
 */
public final class Session {
    static final String LONG = Texts.of("signal.long");
    static final String SHORT = Texts.of("signal.short");

    private static final int MOST_SIGNALS = 500;

    /** A study that has only just begun may finish, or nothing would ever arrive while a slider moves. */
    private static final long PATIENCE_NANOS = 60_000_000;

    private final Consumer<ChartData> listener;
    private final Map<Long, StudyRun> runs = new LinkedHashMap<>();
    private final Deque<Signal> signals = new ArrayDeque<>();
    private List<Signal> publishedSignals = List.of();
    private Candles file;
    private Timeframe own;
    private Breadth breadth;
    private List<Study> studies;
    private volatile Predicate<Study> expected = study -> true;
    private Timeframe timeframe;
    private BarMerger bars;
    private @Nullable Feed feed;
    private long simulatedFrom = Long.MAX_VALUE;

    /** Computes the studies and publishes the first snapshot. */
    public Session(
            Candles file,
            Timeframe own,
            Timeframe timeframe,
            Breadth breadth,
            List<Study> studies,
            Consumer<ChartData> listener) {
        this.breadth = breadth;
        this.file = file;
        this.own = own;
        this.timeframe = timeframe;
        this.studies = studies;
        this.listener = listener;
        bars = new BarMerger(file, own, timeframe, null);
        restartStudies();
    }

    /** Takes other bars, with the same studies and no feed. */
    public synchronized void open(Candles other, Timeframe itsOwn, Timeframe wanted, Breadth itsBreadth) {
        file = other;
        own = itsOwn;
        timeframe = wanted;
        breadth = itsBreadth;
        stop();
    }

    /** Stops the work on any study that is not among these, which are about to be set. It never waits, so any thread may call it. */
    public void expect(List<Study> coming) {
        expected = running -> coming.stream()
                .anyMatch(study -> study.id() == running.id()
                        && study.visible()
                        && study.indicator().equals(running.indicator()));
    }

    public synchronized void setStudies(List<Study> wanted) {
        studies = wanted;
        runs.keySet().removeIf(id -> wanted.stream().noneMatch(study -> study.id() == id && study.visible()));
        Candles history = null;
        for (Study study : wanted) {
            StudyRun run = runs.get(study.id());
            if (study.visible() && (run == null || !run.serves(study.indicator(), study.neededOutputs()))) {
                history = history == null ? bars.shown().closedCandles() : history;
                StudyRun fresh = study.indicator() instanceof AdvanceDeclineLine && !breadth.equals(Breadth.OWN)
                        ? StudyRun.apartFromTheBars(
                                study.indicator(),
                                study.neededOutputs(),
                                breadth.of(history),
                                Texts.of("study.needs_breadth"))
                        : new StudyRun(study.indicator(), study.neededOutputs(), history, whileExpected(study));
                runs.put(study.id(), fresh.wasCancelled() && run != null ? run : fresh);
            }
        }
        publish();
    }

    public synchronized void setTimeframe(Timeframe wanted) {
        if (!wanted.equals(timeframe)) {
            timeframe = wanted;
            bars.showAs(wanted);
            restartStudies();
        }
    }

    /** Goes back to the first {@code keptBars} of the file, and takes ticks from a feed from then on. */
    public synchronized void start(Feed source, int keptBars) {
        Optional<Moment> upcoming = source.upcoming();
        reset(
                source,
                new BarMerger(file.first(keptBars), own, timeframe, upcoming.orElse(null)),
                source.isSimulated() ? upcoming.map(Moment::time).orElseThrow() : Long.MAX_VALUE);
    }

    /** Drops what a feed added or hid. */
    public synchronized void stop() {
        reset(null, new BarMerger(file, own, timeframe, null), Long.MAX_VALUE);
    }

    /** Takes a tick, unless its feed has been stopped; tells whether it closed a bar of the chart. Call {@link #publish} after some. */
    synchronized boolean accept(Feed source, Moment at, Bar bar, @Nullable Moment upcoming) {
        BarMerger.Timed closed = source.equals(feed) ? bars.accept(at, bar, upcoming) : null;
        if (closed == null) {
            return false;
        }
        for (Study study : studies) {
            StudyRun run = runs.get(study.id());
            if (run != null) {
                run.close(
                        closed,
                        (name, bullish, price) -> note(new Signal(
                                closed.moment(),
                                study.indicator().description().shortTitle(),
                                name,
                                bullish,
                                price,
                                source.isSimulated())));
            }
        }
        return true;
    }

    /** How many of the file's bars make one of the chart's, on average. */
    synchronized double barsMerged() {
        return bars.merged();
    }

    synchronized void publish() {
        BarSeries series = bars.shown();
        Map<Long, StudyData> data = new HashMap<>();
        for (Study study : studies) {
            StudyRun run = runs.get(study.id());
            if (run != null) {
                data.put(study.id(), run.snapshot(bars.forming().orElse(null), study.zones()));
            }
        }
        if (!signals.isEmpty()
                && (publishedSignals.isEmpty() || !publishedSignals.get(0).equals(signals.getFirst()))) {
            publishedSignals = List.copyOf(signals);
        }
        listener.accept(new ChartData(
                series,
                data,
                publishedSignals,
                bars.hasTicks() && simulatedFrom != Long.MAX_VALUE ? series.barAt(simulatedFrom) : Integer.MAX_VALUE));
    }

    private void reset(@Nullable Feed source, BarMerger fresh, long firstSimulatedTime) {
        feed = source;
        bars = fresh;
        simulatedFrom = firstSimulatedTime;
        signals.clear();
        publishedSignals = List.of();
        restartStudies();
    }

    private Progress whileExpected(Study study) {
        long start = System.nanoTime();
        return new Progress() {
            @Override
            public boolean cancelled() {
                return !expected.test(study) && System.nanoTime() - start > PATIENCE_NANOS;
            }
        };
    }

    private void restartStudies() {
        runs.clear();
        setStudies(studies);
    }

    private void note(Signal signal) {
        signals.addFirst(signal);
        if (signals.size() > MOST_SIGNALS) {
            signals.removeLast();
        }
    }
}
