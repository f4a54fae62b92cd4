package org.candlebench.indicators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.candlebench.indicators.candles.Field;
import org.jspecify.annotations.Nullable;

/** What an indicator is called, reads, takes and gives. Editors, legends, commands and sweeps are built from this. */
public final class Description {
    private final String name;
    private final List<String> aliases;
    private final String title;
    private final String shortTitle;
    private final String summary;
    private final List<Field> inputs;
    private final List<Parameter<?>> parameters;
    private final List<Output> outputs;
    private final List<Output> series;
    private final @Nullable String zones;

    private Description(Builder from, String summary) {
        this.summary = summary;
        name = from.name;
        aliases = List.copyOf(from.aliases);
        title = from.title;
        shortTitle = from.shortTitle;
        inputs = from.inputs;
        parameters = List.copyOf(from.parameters);
        series = List.copyOf(from.outputs);
        outputs = List.copyOf(series.subList(0, series.size() - from.styling));
        zones = from.zones;
    }

    /** Starts a description. Parameters and outputs keep the order in which they are declared. */
    public static Builder of(String name, String title, Field... inputs) {
        return new Builder(name, title, List.of(inputs));
    }

    /** The name on the command line and in files, such as {@code bulls_v_bears}. */
    public String name() {
        return name;
    }

    /** Other names that {@link Catalogue#find} accepts. */
    public List<String> aliases() {
        return aliases;
    }

    public String title() {
        return title;
    }

    /** The title where room is short. */
    public String shortTitle() {
        return shortTitle;
    }

    /** What the indicator shows, in plain words. */
    public String summary() {
        return summary;
    }

    /** The columns that it reads with default settings. */
    public List<Field> inputs() {
        return inputs;
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }

    public List<Output> outputs() {
        return outputs;
    }

    /** The outputs, and after them the series that only style them, such as a colour for each bar. A run gives those if asked. */
    public List<Output> series() {
        return series;
    }

    /** What people call the indicator's {@linkplain IndicatorStream#zones zones}, if it keeps any. */
    public Optional<String> zones() {
        return Optional.ofNullable(zones);
    }

    public Parameter<?> parameter(String parameterName) {
        return find(parameters, parameterName, "parameter");
    }

    public Output output(String outputName) {
        return find(outputs, outputName, "output");
    }

    /** Every parameter at its default. */
    public Settings defaults() {
        return new Settings(
                this, parameters.stream().map(Parameter::defaultValue).toArray());
    }

    int indexOf(Parameter<?> parameter) {
        return ownIndex(parameters, parameter, parameter.index(), "parameter");
    }

    int indexOf(Output output) {
        return ownIndex(series, output, output.index(), "output");
    }

    private int ownIndex(List<?> members, Object member, int index, String kind) {
        if (index >= members.size() || !members.get(index).equals(member)) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER,
                    "The " + kind + " " + member + " belongs to another indicator than " + name + ".");
        }
        return index;
    }

    private <T> T find(List<T> members, String wanted, String kind) {
        for (T member : members) {
            if (member.toString().equals(wanted)) {
                return member;
            }
        }
        String known = members.isEmpty()
                ? "none"
                : members.stream().map(Object::toString).collect(Collectors.joining(", "));
        throw new IndicatorException(
                IndicatorException.Kind.BAD_PARAMETER,
                name + " has no " + kind + " '" + wanted + "'; it has " + known + ".");
    }

    /** Collects an indicator's parameters and outputs as it declares them. */
    public static final class Builder {
        private final String name;
        private final String title;
        private final List<Field> inputs;
        private final List<String> aliases = new ArrayList<>();
        private final List<Parameter<?>> parameters = new ArrayList<>();
        private final List<Output> outputs = new ArrayList<>();
        private String shortTitle;
        private int styling;
        private @Nullable String zones;

        private Builder(String name, String title, List<Field> inputs) {
            this.name = name;
            this.title = title;
            this.inputs = inputs;
            shortTitle = title;
        }

        public Builder alias(String alias) {
            aliases.add(alias);
            return this;
        }

        public Builder shortTitle(String text) {
            shortTitle = text;
            return this;
        }

        /** See {@link Description#zones}. */
        public Builder zones(String label) {
            zones = label;
            return this;
        }

        public Parameter.Builder<Integer> whole(String parameterName, int defaultValue) {
            return new Parameter.Builder<>(parameters, parameterName, Integer.class, defaultValue);
        }

        public Parameter.Builder<Double> decimal(String parameterName, double defaultValue) {
            return new Parameter.Builder<>(parameters, parameterName, Double.class, defaultValue);
        }

        public <E extends Enum<E>> Parameter.Builder<E> choice(String parameterName, E defaultValue) {
            Class<E> type = defaultValue.getDeclaringClass();
            return new Parameter.Builder<>(parameters, parameterName, type, defaultValue)
                    .among(List.of(type.getEnumConstants()));
        }

        /** A choice among strings, booleans or doubles. */
        @SuppressWarnings("unchecked") // Those classes are final.
        public <T> Parameter.Builder<T> choice(String parameterName, T defaultValue, List<T> choices) {
            return new Parameter.Builder<>(parameters, parameterName, (Class<T>) defaultValue.getClass(), defaultValue)
                    .among(choices);
        }

        /** Any text that passes a test, which {@code allowed} puts into words. */
        public Parameter.Builder<String> text(
                String parameterName, String defaultValue, String allowed, Predicate<String> test) {
            return new Parameter.Builder<>(parameters, parameterName, String.class, defaultValue)
                    .passing(allowed, test);
        }

        public Output output(String outputName, String label, Plot plot) {
            Output output = new Output(outputs.size(), outputName, label, plot);
            outputs.add(output);
            return output;
        }

        /** Declares a styling series, which must come after all outputs; see {@link Description#series}. */
        public Output styling() {
            return output(
                    "style " + ++styling,
                    "",
                    Plot.inPane(Plot.Shape.LINE, Plot.Tone.MUTED).byChoice());
        }

        /** Ends the description with its {@linkplain Description#summary summary}. */
        public Description summarised(String summary) {
            return new Description(this, summary);
        }
    }
}
