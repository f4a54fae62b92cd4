package org.candlebench.indicators.internal.pine.program;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.candlebench.indicators.internal.pine.syntax.Place;

/**
 * A checked script.
 *
 * @param header the arguments of {@code indicator()} or {@code strategy()}, none of which is a series
 * @param slots how many series its stores fill
 * @param notices what it passes over
 * @param dates the built-in variables that say when a bar is
 */
public record Program(
        int version,
        boolean isStrategy,
        Map<String, Ir> header,
        Place headerPlace,
        List<Input> inputs,
        List<Graphic> graphics,
        int slots,
        Ir body,
        List<String> notices,
        boolean readsFuture,
        boolean readsVolume,
        Set<Variable> dates) {
    /** What a source input can be. */
    public static final List<String> SOURCES =
            List.of("open", "high", "low", "close", "hl2", "hlc3", "ohlc4", "hlcc4", "volume");

    /**
     * A call of {@code input}.
     *
     * @param kind such as {@code int} or {@code session}
     * @param arguments the constant ones by name, with {@code options} as a list
     */
    public record Input(Place place, String name, String kind, Map<String, Object> arguments) {
        public Object fallback() {
            return Objects.requireNonNull(arguments.get("defval"));
        }
    }

    /**
     * A call that draws, such as {@code plot}.
     *
     * @param settings its arguments that follow from the inputs
     * @param slots where those that change from bar to bar are stored
     */
    public record Graphic(String function, Map<String, Ir> settings, Map<String, Integer> slots) {}
}
