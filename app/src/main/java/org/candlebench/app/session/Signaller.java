package org.candlebench.app.session;

import java.util.ArrayList;
import java.util.List;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Plot;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.script.Script;
import org.jspecify.annotations.Nullable;

/** What a study says on a bar: its markers; or with none where the trading rule would enter, and for a strategy where it has. */
public final class Signaller {
    /** One signal. Its price is the bar's close, or a strategy's fill. */
    record Said(String name, boolean bullish, double price) {}

    private final List<Output> markers;
    private final @Nullable Direction direction;
    private final @Nullable Output held;
    private final @Nullable Output fills;
    private final @Nullable Output entryPrice;
    private final double[] lastMarks;
    private int position;
    private int filled;

    public Signaller(Indicator<?> indicator) {
        direction = indicator.direction().orElse(null);
        held = Script.of(indicator).flatMap(Script::position).orElse(null);
        fills = Script.of(indicator).flatMap(Script::fills).orElse(null);
        entryPrice = Script.of(indicator).flatMap(Script::entryPrice).orElse(null);
        markers = indicator.description().outputs().stream()
                .filter(output -> output.plot().shape() == Plot.Shape.ARROW
                        || output.plot().shape() == Plot.Shape.DOT)
                .toList();
        lastMarks = new double[markers.size()];
    }

    /** The names of the signals that it can give. */
    public List<String> names() {
        return !markers.isEmpty() || (direction == null && held == null)
                ? markers.stream().map(Output::label).toList()
                : List.of(Session.LONG, Session.SHORT);
    }

    /** The signals that begin on the bar after the last that was remembered. */
    List<Said> signals(Reading reading) {
        List<Said> said = new ArrayList<>();
        for (int i = 0; i < lastMarks.length; i++) {
            Output marker = markers.get(i);
            if (reading.get(marker) == 1 && lastMarks[i] != 1) {
                said.add(new Said(marker.label(), marker.plot().tone() == Plot.Tone.BULLISH, reading.close()));
            }
        }
        int now = positionOn(reading);
        if (now != 0 && now != position) {
            said.add(new Said(
                    now > 0 ? Session.LONG : Session.SHORT,
                    now > 0,
                    entryPrice == null ? reading.close() : reading.get(entryPrice)));
        }
        return said;
    }

    /** How many of a strategy's orders have filled on that bar. */
    int fills(Reading reading) {
        return fills == null ? 0 : (int) reading.get(fills) - filled;
    }

    void remember(Reading closed) {
        for (int i = 0; i < lastMarks.length; i++) {
            lastMarks[i] = closed.get(markers.get(i));
        }
        position = positionOn(closed);
        filled += fills(closed);
    }

    private int positionOn(Reading reading) {
        return !markers.isEmpty()
                ? 0
                : direction != null
                        ? direction.position(reading, position)
                        : held != null ? (int) Math.signum(reading.get(held)) : 0;
    }
}
