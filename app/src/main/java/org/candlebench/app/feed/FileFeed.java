package org.candlebench.app.feed;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.files.GrowingFile;
import org.candlebench.app.files.bars.Prices;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.FalsePrices;
import org.candlebench.app.market.Cancelling;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Instrument;
import org.candlebench.indicators.candles.Sessions;
import org.candlebench.indicators.candles.Timeframe;
import org.jspecify.annotations.Nullable;

/** Follows a file that grows. What it has pushed always equals a fresh reading of the file's whole lines. */
public final class FileFeed implements Feed {
    public static final long PAUSE_NANOS = 100_000_000;
    /** Until a file has so many bars, more of them can change its layout, timeframe or price step; it is then small enough to read again. */
    private static final int SETTLED = 8000;

    private static final long LEAST_PAUSE = 15 * 60_000;

    private final GrowingFile file;
    private final Sink sink;
    private final int settled;
    private final Thread thread = new Thread(this::run, "candlebench-feed");
    private volatile boolean ended;
    private boolean begun;
    private boolean interrupted;
    private @Nullable Pushed pushed;

    public FileFeed(Path path, ReadOptions options, Sink sink) {
        this(path, options, sink, SETTLED);
    }

    public FileFeed(Path path, ReadOptions options, Sink sink, int settled) {
        file = new GrowingFile(path, options);
        this.sink = sink;
        this.settled = settled;
    }

    @Override
    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        ended = true;
        LockSupport.unpark(thread);
    }

    /** Pushes what is new, on the caller's thread. */
    public void poll() {
        GrowingFile.Change change = begun ? file.look() : new GrowingFile.Change.Other();
        begun = true;
        if (change instanceof GrowingFile.Change.None) {
            return;
        }
        if (!(change instanceof GrowingFile.Change.Added added
                && !interrupted
                && pushed != null
                && pushed.closed >= settled
                && append(added.rows(), pushed))) {
            readAgain();
        }
    }

    /** Pushes the rest of a file that will grow no more, whose last line may lack its end. */
    public void finish() {
        file.finish();
        readAgain();
    }

    private void run() {
        while (!ended) {
            try {
                poll();
            } catch (CancellationException closed) {
                return;
            } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
                // A chart that has stopped must not look as if it were following.
                pushed = null;
                sink.interrupted(new CandleFileException("could not be followed (" + failure + ")"));
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    /** False if a row may change what came before it. */
    private boolean append(Candles rows, Pushed so) {
        boolean plain = true;
        for (int row = 0; plain && row < rows.size(); row++) {
            Moment at = Moment.of(rows, row);
            Bar bar = rows.bar(row);
            boolean same = at.time() == so.at.time();
            if (at.time() < so.at.time()
                    || Prices.jump(same ? so.lastClose : so.forming.close(), bar.open())
                    || (bar.low() <= 0 && !so.falsePrices.reachesZero())) {
                return false;
            }
            plain = same || !mayMoveSessions(so.instrument, so.at, at);
            if (same && so.kind == CandleFile.Kind.TICKS) {
                push(so.at, so.forming.followedBy(bar), so);
            } else {
                push(at, bar, so);
            }
        }
        if (rows.size() > 0) {
            sink.flush();
        }
        return plain;
    }

    /** Trading resumed after a long pause at an unusual time, as it does when the clocks change. */
    private static boolean mayMoveSessions(Instrument instrument, Moment before, Moment now) {
        Sessions sessions = instrument.sessions();
        long pause = now.time() - before.time() - instrument.timeframe().millis();
        LocalTime resumed =
                new Moment(sessions.opened(now.time()), now.offset()).dateTime().toLocalTime();
        return instrument.timeframe().unit().compareTo(Timeframe.Unit.DAY) < 0
                && pause >= LEAST_PAUSE
                && (pause >= 4 * LEAST_PAUSE
                        || sessions.date(now.time(), now.offset()) != sessions.date(before.time(), before.offset()))
                && !resumed.truncatedTo(ChronoUnit.MINUTES).equals(sessions.start(now.time()));
    }

    private void readAgain() {
        CandleFile fresh;
        try {
            fresh = file.readAll(Cancelling.when(() -> ended));
        } catch (CandleFileException refused) {
            interrupted = true;
            sink.interrupted(refused);
            return;
        }
        interrupted = false;
        Candles bars = fresh.candles();
        Pushed old = pushed;
        int formed = old == null
                ? -1
                : IntStream.iterate(bars.size() - 1, bar -> bar >= 0 && bars.time(bar) >= old.at.time(), bar -> bar - 1)
                        .filter(bar -> bars.time(bar) == old.at.time())
                        .findFirst()
                        .orElse(-1);
        // Bars after the one that was forming are news, even in a file that was replaced.
        Pushed now = new Pushed(fresh, formed < 0 ? bars.size() - 1 : formed);
        boolean rewritten = old != null && (formed < 0 || old.closed != now.closed || old.digest != now.digest);
        if (old == null || rewritten || !old.isOfTheSameAs(now)) {
            sink.reset(fresh, now.closed, rewritten);
        }
        pushed = now;
        for (int bar = now.closed; bar < bars.size(); bar++) {
            push(Moment.of(bars, bar), bars.bar(bar), now);
        }
        sink.flush();
    }

    private void push(Moment at, Bar bar, Pushed so) {
        so.take(at, bar);
        sink.bar(at, bar);
    }

    /** What the sink holds. */
    private static final class Pushed {
        final CandleFile.Kind kind;
        final Instrument instrument;
        final FalsePrices falsePrices;
        int closed;
        long digest;
        double lastClose = Double.NaN;
        Moment at;
        Bar forming;

        Pushed(CandleFile file, int history) {
            Candles bars = file.candles();
            kind = file.kind();
            instrument = bars.instrument();
            falsePrices = file.falsePrices();
            at = Moment.of(bars, 0);
            forming = bars.bar(0);
            for (int bar = 1; bar <= history; bar++) {
                take(Moment.of(bars, bar), bars.bar(bar));
            }
        }

        void take(Moment time, Bar bar) {
            if (time.time() != at.time()) {
                closed++;
                lastClose = forming.close();
                digest = mix(
                        mix(
                                mix(
                                        mix(
                                                mix(mix(digest, (double) at.local() + at.offset()), forming.open()),
                                                forming.high()),
                                        forming.low()),
                                forming.close()),
                        forming.volume());
            }
            at = time;
            forming = bar;
        }

        boolean isOfTheSameAs(Pushed other) {
            return kind == other.kind && instrument.equals(other.instrument) && falsePrices.equals(other.falsePrices);
        }

        private static long mix(long digest, double value) {
            long mixed = (digest ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
            return mixed ^ (mixed >>> 31);
        }
    }
}
