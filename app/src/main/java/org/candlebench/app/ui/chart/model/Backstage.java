package org.candlebench.app.ui.chart.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.session.ChartData;
import org.candlebench.app.session.Session;
import org.candlebench.app.ui.common.Threads;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.candles.Timeframe;

/** A chart's session, and the thread on which it is changed. Changes run in the order in which they were asked for. */
public final class Backstage {
    record Snapshot(Subject subject, ChartData data) {}

    /** The longer timeframe that the user chose. It outlasts a symbol whose own bars are that long. */
    volatile Optional<Timeframe> chosen;

    final Consumer<Timeframe> timeframes;
    final Consumer<Snapshot> mirrors;
    private final ExecutorService worker = Threads.executor("chart", 1);
    private final Consumer<Runnable> openings = Threads.latestOnly(worker, Runnable::run);
    private final Consumer<List<Study>> studies;
    private final Session session;
    private volatile Subject subject;

    /** It computes the studies, and the listener hears of the first snapshot before it returns. */
    Backstage(Subject first, Optional<Timeframe> longer, List<Study> firstStudies, Consumer<Snapshot> listener) {
        subject = first;
        chosen = longer;
        session = new Session(
                first.file().candles(),
                first.traits().timeframe(),
                timeframeFor(first, longer),
                first.breadth(),
                firstStudies,
                data -> listener.accept(new Snapshot(subject, data)));
        studies = Threads.latestOnly(worker, session::setStudies);
        timeframes = Threads.latestOnly(worker, session::setTimeframe);
        mirrors = Threads.latestOnly(worker, seen -> {
            synchronized (session) {
                subject = seen.subject;
                session.mirror(seen.data.source(), timeframeFor(seen.subject, chosen));
            }
        });
    }

    public void run(Consumer<Session> change) {
        worker.execute(() -> change.accept(session));
    }

    /** What the session is on, which the window may not have heard of yet. For work that is {@linkplain #run run} here. */
    public Subject subject() {
        return subject;
    }

    /** Goes over to other bars, which are fetched in the background. The studies stay, and so does a longer timeframe. */
    public void open(Supplier<Subject> other) {
        Optional<Timeframe> longer = chosen;
        openings.accept(() -> open(other.get(), longer));
    }

    /** For a feed's thread: goes over to the file as it has been read again, of which so many bars have closed. */
    public void reread(Session.Inlet inlet, CandleFile file, int closed) {
        inlet.whileHeard(() -> {
            Subject now = subject.with(file);
            subject = now;
            inlet.reset(file.candles(), closed, now.traits().timeframe(), timeframeFor(now, chosen));
        });
    }

    /** Ends a feed, and keeps its bars as the file's own. */
    public void keepFedBars() {
        worker.execute(() -> {
            session.listen();
            open(subject.with(subject.file().withCandles(session.all())), chosen);
        });
    }

    void setStudies(List<Study> wanted) {
        session.expect(wanted);
        studies.accept(wanted);
    }

    boolean isClosed() {
        return worker.isShutdown();
    }

    void close() {
        session.expect(List.of());
        worker.shutdownNow();
    }

    private void open(Subject next, Optional<Timeframe> longer) {
        // A feed's last tick must not be published under the new name.
        synchronized (session) {
            subject = next;
            session.open(next.file().candles(), next.traits().timeframe(), timeframeFor(next, longer), next.breadth());
        }
    }

    private static Timeframe timeframeFor(Subject bars, Optional<Timeframe> longer) {
        Timeframe own = bars.traits().timeframe();
        return longer.filter(wanted -> wanted.millis() > own.millis()).orElse(own);
    }
}
