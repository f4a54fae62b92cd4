package org.candlebench.app.ui.live;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.candlebench.app.feed.Feed;
import org.candlebench.app.feed.Replay;
import org.candlebench.app.feed.SimulatedMarket;
import org.candlebench.app.market.Moment;
import org.candlebench.app.session.Player;
import org.candlebench.app.session.Search;
import org.candlebench.app.session.Session;
import org.candlebench.app.session.Signal;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Timeframe;
import org.jspecify.annotations.Nullable;

/** The feed of one chart. */
public final class LiveModel implements AutoCloseable {
    /** In bars a second. */
    static final List<Double> SPEEDS = List.of(0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 50.0, 200.0, 1000.0, 5000.0);

    private static final double USUAL_SPEED = 0.5;

    /** Where new bars come from. */
    public enum Mode {
        OFF,
        SIMULATED,
        REPLAY
    }

    private final ChartModel chart;
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.OFF);
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty playable = new SimpleBooleanProperty();
    private final ObjectProperty<Double> speed = new SimpleObjectProperty<>(USUAL_SPEED);
    private final StringProperty ending = new SimpleStringProperty("");
    private final ObjectProperty<List<Signal>> signals = new SimpleObjectProperty<>(List.of());
    private @Nullable Player player;
    /** Counts the starts and stops, so that a feed that was stopped while it was being set up is never heard from. */
    private int run;

    private int earlySteps;
    private long seed;
    private boolean replayedLast;

    public LiveModel(ChartModel chart) {
        this.chart = chart;
        chart.setOnBarPicked(this::replayFrom);
        chart.data().addListener((property, old, data) -> signals.set(data.signals()));
        signals.addListener((property, old, now) -> announce(now));
        speed.addListener((property, old, now) -> setPace());
        playing.addListener((property, old, now) -> setPace());
    }

    public ReadOnlyObjectProperty<Mode> mode() {
        return mode;
    }

    public ReadOnlyBooleanProperty playing() {
        return playing;
    }

    /** Whether there is a feed with more to give. */
    public ReadOnlyBooleanProperty playable() {
        return playable;
    }

    public ObjectProperty<Double> speed() {
        return speed;
    }

    /** Why the feed has ended; empty while it has not. */
    ReadOnlyStringProperty ending() {
        return ending;
    }

    /** Newest first. */
    public ReadOnlyObjectProperty<List<Signal>> signals() {
        return signals;
    }

    /** Carries the file on with a simulated market. Each start takes the next seed. */
    public void simulate() {
        long next = ++seed;
        if (replayedLast) {
            // A replay's pace would bury the chart in invented years.
            speed.set(USUAL_SPEED);
        }
        start(
                Mode.SIMULATED,
                () -> SimulatedMarket.continuing(chart.file(), chart.traits(), next),
                chart.file().size());
        chart.navigator().toLatest();
        playing.set(true);
    }

    /** Hides what comes after a bar of the chart, ready to play it back. */
    public void replayFrom(int bar) {
        Candles file = chart.file();
        Moment start = chart.bars().moment(bar);
        Timeframe shown = chart.bars().timeframe();
        boolean merged = !shown.equals(chart.traits().timeframe());
        int kept = Search.firstWhere(
                file.size(),
                each -> file.time(each) > start.time()
                        && !(merged
                                && shown.continues(start.time(), start.offset(), file.time(each), file.offset(each))));
        if (kept == file.size()) {
            chart.notice(Texts.of("live.nothing_after"));
        } else {
            start(Mode.REPLAY, () -> new Replay(file, kept), kept);
        }
    }

    public void togglePlaying() {
        playing.set(!playing.get() && playable.get());
    }

    public void step() {
        playing.set(false);
        if (player == null) {
            earlySteps++;
        } else {
            player.step();
        }
    }

    public void changeSpeed(int steps) {
        speed.set(SPEEDS.get(Math.max(0, Math.min(SPEEDS.size() - 1, SPEEDS.indexOf(speed.get()) + steps))));
    }

    /** Goes back to the file's own bars. */
    public void stop() {
        if (mode.get() != Mode.OFF) {
            close();
            mode.set(Mode.OFF);
            chart.withSession(Session::stop);
        }
    }

    public void reveal(Signal signal) {
        int bar = Math.max(0, chart.bars().barAt(signal.moment().time()));
        chart.navigator().reveal(bar, bar);
    }

    @Override
    public void close() {
        run++;
        earlySteps = 0;
        playing.set(false);
        playable.set(false);
        ending.set("");
        if (player != null) {
            player.close();
            player = null;
        }
    }

    /** Starts any feed after the file's first {@code keptBars}. */
    public void start(Mode kind, Supplier<Feed> source, int keptBars) {
        close();
        mode.set(kind);
        replayedLast = kind == Mode.REPLAY;
        playable.set(true);
        int thisRun = run;
        chart.withSession(session -> {
            Feed feed = source.get();
            session.start(feed, keptBars);
            Player fresh = new Player(session, feed, failure -> inRun(thisRun, () -> end(failure)));
            inRun(thisRun, () -> attach(fresh));
        });
    }

    private void inRun(int wanted, Runnable action) {
        Platform.runLater(() -> {
            if (run == wanted) {
                action.run();
            }
        });
    }

    private void attach(Player fresh) {
        player = fresh;
        fresh.start();
        setPace();
        IntStream.range(0, earlySteps).forEach(step -> fresh.step());
    }

    private void end(Optional<String> failure) {
        playing.set(false);
        playable.set(false);
        ending.set(failure.map(cause -> Texts.of("live.failed", cause)).orElse(Texts.of("live.ended")));
        chart.notice(ending.get());
    }

    private void setPace() {
        if (player != null) {
            player.setPace(playing.get() ? speed.get() : 0);
        }
    }

    /** At speed, notices would be a flicker that nobody can read. */
    private void announce(List<Signal> latest) {
        if (!latest.isEmpty() && (speed.get() <= 2 || !playing.get())) {
            Signal signal = latest.get(0);
            chart.notice(Texts.of("live.signal", signal.study(), signal.name(), chart.price(signal.price())));
        }
    }
}
