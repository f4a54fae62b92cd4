package org.candlebench.app.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.candlebench.app.text.Texts;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.IndicatorStream;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.Zone;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.script.Script;
import org.jspecify.annotations.Nullable;

/** One study's values: its history from a single run, and every bar after that from its stream. */
final class StudyRun {
    private final Indicator<?> indicator;
    private final Map<Output, Track.Builder> tracks = new LinkedHashMap<>();
    final Signaller signaller;
    private final Progress progress;
    /** Let go once the stream has taken it. */
    private @Nullable Candles history;

    private @Nullable IndicatorStream stream;
    private @Nullable String problem;
    private IndicatorException.@Nullable Place place;
    private boolean stopped;
    private boolean takesFeed = true;

    /** A run that {@code progress} cancels stops, and {@link #serves} nothing. */
    StudyRun(Indicator<?> indicator, Set<Output> outputs, Candles history, Progress progress) {
        this.progress = progress;
        this.indicator = indicator;
        this.history = history;
        signaller = new Signaller(indicator);
        guarded(() -> compute(outputs, history));
    }

    /** A run on a series of its own, which a feed does not extend. With no series it has only a reason. */
    static StudyRun apartFromTheBars(
            Indicator<?> indicator, Set<Output> outputs, Optional<Candles> series, String whyNone) {
        StudyRun run = new StudyRun(
                indicator, outputs, series.orElse(Candles.ofLine(new double[] {Double.NaN})), Progress.NONE);
        run.takesFeed = false;
        run.problem = series.isPresent() ? run.problem : whyNone;
        return run;
    }

    private void compute(Set<Output> outputs, Candles bars) {
        try {
            if (!outputs.isEmpty() || Script.of(indicator).isPresent()) {
                Outputs computed = indicator
                        .grid()
                        .compute(bars, Execution.on(Engine.AUTO).withProgress(progress), outputs.toArray(Output[]::new))
                        .row(0);
                outputs.forEach(output -> tracks.put(output, new Track.Builder(computed.get(output))));
            }
        } catch (IndicatorException refused) {
            if (refused.kind() == IndicatorException.Kind.TOO_LARGE
                    || refused.place().isPresent()) {
                throw refused;
            }
            // A feed may yet bring the bars that are missing, so the stream takes over from the start.
            problem = refused.getMessage();
            outputs.forEach(output -> tracks.put(output, new Track.Builder(new double[0])));
            prime(true);
        }
    }

    /** What goes wrong in one study stops that study alone. */
    private void guarded(Runnable step) {
        if (stopped) {
            return;
        }
        stopped = true;
        try {
            step.run();
            stopped = false;
        } catch (IndicatorException refused) {
            place = refused.place().orElse(null);
            problem = place == null
                    ? refused.getMessage()
                    : Texts.of("script.problem", place.line(), place.column(), place.problem());
        } catch (CancellationException replaced) {
            problem = null;
        } catch (OutOfMemoryError full) {
            tracks.clear();
            problem = Texts.of("study.out_of_memory");
        }
    }

    boolean wasCancelled() {
        return stopped && problem == null;
    }

    boolean serves(Indicator<?> wanted, Set<Output> outputs) {
        return indicator.equals(wanted)
                && (stopped ? !wasCancelled() : tracks.keySet().containsAll(outputs));
    }

    /** Shows the reading of a bar that is still forming. */
    void peek(BarMerger.Timed forming, Consumer<Reading> onReading) {
        if (takesFeed) {
            guarded(() -> onReading.accept(
                    stream().peek(forming.moment().time(), forming.moment().offset(), forming.bar())));
        }
    }

    /** Takes a closed bar, and shows its reading before the signaller remembers it. */
    void close(BarMerger.Timed closed, long nextTime, Consumer<Reading> onReading) {
        if (!takesFeed) {
            return;
        }
        guarded(() -> {
            Reading reading =
                    stream().update(closed.moment().time(), closed.moment().offset(), closed.bar(), nextTime);
            record(reading);
            onReading.accept(reading);
            signaller.remember(reading);
            if (problem != null
                    && !tracks.isEmpty()
                    && !Double.isNaN(
                            reading.get(indicator.description().series().get(0)))) {
                problem = null;
            }
        });
    }

    StudyData snapshot(BarMerger.@Nullable Timed forming, boolean withZones) {
        Map<Output, Track> snapshots = new HashMap<>();
        List<Zone> zones = new ArrayList<>();
        guarded(() -> {
            Reading reading = forming == null || !takesFeed
                    ? null
                    : stream().peek(forming.moment().time(), forming.moment().offset(), forming.bar());
            tracks.forEach((output, track) ->
                    snapshots.put(output, reading == null ? track.snapshot() : track.snapshot(reading.get(output))));
            zones.addAll(withZones ? stream().zones() : List.of());
        });
        return new StudyData(indicator, snapshots, zones, Optional.ofNullable(problem), Optional.ofNullable(place));
    }

    private IndicatorStream stream() {
        return stream != null ? stream : prime(false);
    }

    /** Brings a stream up to the end of the history. That happens once, and only for a chart that goes live. */
    private IndicatorStream prime(boolean recording) {
        Candles bars = Objects.requireNonNull(history);
        IndicatorStream primed = indicator.stream(bars, progress);
        for (int bar = 0; bar < bars.size(); bar++) {
            Reading reading = primed.update(bars, bar);
            if (recording) {
                record(reading);
            }
            signaller.remember(reading);
        }
        history = null;
        stream = primed;
        return primed;
    }

    private void record(Reading reading) {
        tracks.forEach((output, track) -> track.add(reading.get(output)));
    }
}
