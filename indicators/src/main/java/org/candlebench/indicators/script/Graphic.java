package org.candlebench.indicators.script;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.candlebench.indicators.Output;

/**
 * One of a script's calls that draw, with its arguments under the names that Pine gives them. A number or a colour is either
 * fixed or a series. A colour is its ARGB value as an unsigned number, and a style is the name of its constant. Immutable.
 */
public final class Graphic {
    private final String function;
    private final boolean onPrice;
    private final Map<String, Object> arguments;

    Graphic(String function, boolean onPrice, Map<String, Object> arguments) {
        this.function = function;
        this.onPrice = onPrice;
        this.arguments = Map.copyOf(arguments);
    }

    /** Such as {@code plot}, {@code fill} or {@code bgcolor}. */
    public String function() {
        return function;
    }

    /** Whether it is drawn over the candles, and not in the script's own pane. */
    public boolean isOnPrice() {
        return onPrice;
    }

    /** The argument, if it was given and is fixed. */
    public Optional<Double> number(String name) {
        return argument(name, Double.class);
    }

    /** The argument, if it changes from bar to bar. It is one of {@link Description#series}. */
    public Optional<Output> series(String name) {
        return argument(name, Output.class);
    }

    public Optional<String> text(String name) {
        return argument(name, String.class);
    }

    /** A fill's {@code plot1} or {@code plot2}. */
    public Optional<Graphic> edge(String name) {
        return argument(name, Graphic.class);
    }

    /** Every series that it is drawn from, and those of its edges. */
    public List<Output> series() {
        return arguments.values().stream()
                .flatMap(value -> value instanceof Graphic edge
                        ? edge.series().stream()
                        : value instanceof Output output ? Stream.of(output) : Stream.<Output>of())
                .toList();
    }

    private <T> Optional<T> argument(String name, Class<T> type) {
        return Optional.ofNullable(arguments.get(name)).filter(type::isInstance).map(type::cast);
    }
}
