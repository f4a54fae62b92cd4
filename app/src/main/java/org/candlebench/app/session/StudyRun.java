package org.candlebench.app.session;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.candlebench.app.text.Texts;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.IndicatorStream;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Plot;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.jspecify.annotations.Nullable;

/** One study's values: its history from a single run, and every bar after that from its stream. */
final class StudyRun {
    private final Indicator<?> indicator;
    private final Map<Output, Track.Builder> tracks = new LinkedHashMap<>();
    private final List<Output> markers;
    private final @Nullable Direction direction;
    private final double[] lastMarks;
    /** Let go once the stream has taken it. */
    private @Nullable Candles history;

    private @Nullable IndicatorStream stream;
    private @Nullable String problem;
    private int position;

    StudyRun(Indicator<?> indicator, Set<Output> outputs, Candles history) {
        this.indicator = indicator;
        this.history = history;
        direction = indicator.direction().orElse(null);
        markers = indicator.description().outputs().stream()
                .filter(output -> output.plot().shape() == Plot.Shape.ARROW
                        || output.plot().shape() == Plot.Shape.DOT)
                .toList();
        lastMarks = new double[markers.size()];
        try {
            if (!outputs.isEmpty()) {
                Outputs computed = indicator.compute(history, Engine.AUTO, outputs.toArray(Output[]::new));
                outputs.forEach(output -> tracks.put(output, new Track.Builder(computed.get(output))));
            }
        } catch (IndicatorException refused) {
            problem = refused.getMessage();
            if (refused.kind() != IndicatorException.Kind.TOO_LARGE) {
                // A feed may yet bring the bars that are missing, so the stream takes over from the start.
                outputs.forEach(output -> tracks.put(output, new Track.Builder(new double[0])));
                prime(true);
            }
        } catch (OutOfMemoryError full) {
            tracks.clear();
            problem = Texts.of("study.out_of_memory");
        }
    }

    boolean serves(Indicator<?> wanted, Set<Output> outputs) {
        return indicator.equals(wanted) && tracks.keySet().containsAll(outputs);
    }

    /** Takes a closed bar, and reports each signal that begins on it with whether it is bullish. */
    void close(Bar bar, BiConsumer<String, Boolean> onSignal) {
        Reading reading = stream().update(bar);
        record(reading);
        note(reading, onSignal);
        if (problem != null
                && !tracks.isEmpty()
                && !Double.isNaN(reading.get(indicator.description().outputs().get(0)))) {
            problem = null;
        }
    }

    StudyData snapshot(@Nullable Bar forming, boolean withZones) {
        Reading reading = forming == null ? null : stream().peek(forming);
        Map<Output, Track> snapshots = new HashMap<>();
        tracks.forEach((output, track) ->
                snapshots.put(output, reading == null ? track.snapshot() : track.snapshot(reading.get(output))));
        return new StudyData(
                indicator, snapshots, withZones ? stream().zones() : List.of(), Optional.ofNullable(problem));
    }

    private IndicatorStream stream() {
        return stream != null ? stream : prime(false);
    }

    /** Brings a stream up to the end of the history. That happens once, and only for a chart that goes live. */
    private IndicatorStream prime(boolean recording) {
        Candles bars = Objects.requireNonNull(history);
        IndicatorStream primed = indicator.stream();
        for (int bar = 0; bar < bars.size(); bar++) {
            Reading reading = primed.update(bars, bar);
            if (recording) {
                record(reading);
            }
            note(reading, (name, bullish) -> {});
        }
        history = null;
        stream = primed;
        return primed;
    }

    private void record(Reading reading) {
        tracks.forEach((output, track) -> track.add(reading.get(output)));
    }

    /** A study's signals are its markers; one that has none signals where the trading rule would enter. */
    private void note(Reading reading, BiConsumer<String, Boolean> onSignal) {
        for (int i = 0; i < lastMarks.length; i++) {
            Output marker = markers.get(i);
            double mark = reading.get(marker);
            if (mark == 1 && lastMarks[i] != 1) {
                onSignal.accept(marker.label(), marker.plot().tone() == Plot.Tone.BULLISH);
            }
            lastMarks[i] = mark;
        }
        if (markers.isEmpty() && direction != null) {
            int before = position;
            position = direction.position(reading, position);
            if (position != 0 && position != before) {
                onSignal.accept(position > 0 ? Session.LONG : Session.SHORT, position > 0);
            }
        }
    }
}
