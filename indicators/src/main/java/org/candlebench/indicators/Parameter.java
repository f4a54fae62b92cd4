package org.candlebench.indicators;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One setting of an indicator, with its default and limits.
 *
 * @param <T> {@code Integer}, {@code Double}, or an enum of choices
 */
public final class Parameter<T> {
    private final int index;
    private final String name;
    private final String label;
    private final String explanation;
    private final Class<T> type;
    private final T defaultValue;
    private final double min;
    private final double max;
    private final boolean limitedByData;
    private final boolean level;
    private final boolean preferredAxis;
    private final Range usualRange;
    private final Predicate<Indicator<?>> applies;

    private Parameter(Builder<T> from, int index, String label, String explanation) {
        this.index = index;
        this.label = label;
        this.explanation = explanation;
        name = from.name;
        type = from.type;
        defaultValue = from.defaultValue;
        min = from.min;
        max = from.max;
        limitedByData = from.limitedByData;
        level = from.level;
        preferredAxis = from.preferredAxis;
        usualRange = from.usualRange;
        applies = from.applies;
    }

    /** The name on the command line and in files, such as {@code ma_type}. */
    public String name() {
        return name;
    }

    /** The name for people. */
    public String label() {
        return label;
    }

    /** What the parameter does, in plain words. */
    public String explanation() {
        return explanation;
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** The values of a choice; empty for a number. */
    public List<T> choices() {
        return type.isEnum() ? List.of(type.getEnumConstants()) : List.of();
    }

    public boolean isWhole() {
        return type == Integer.class;
    }

    /** The numbers worth trying first: the span of a slider, and the default range of a sweep. */
    public Range usualRange() {
        return usualRange;
    }

    /** Whether the value is drawn as a horizontal line in the indicator's pane. */
    public boolean isLevel() {
        return level;
    }

    /** Whether a sweep should vary this parameter before others. */
    public boolean isPreferredAxis() {
        return preferredAxis;
    }

    /** Whether the parameter has any effect, given the indicator's other settings. */
    public boolean appliesTo(Indicator<?> indicator) {
        return applies.test(indicator);
    }

    /** The allowed values in words, such as "a whole number, 1 or more". */
    public String allowed() {
        if (type.isEnum()) {
            return choices().stream().map(this::format).collect(Collectors.joining(", ", "one of ", ""));
        }
        String kind = isWhole() ? "a whole number" : "a number";
        if (limitedByData) {
            return kind + " from " + Range.plain(min) + " to the number of bars";
        }
        if (min == Double.NEGATIVE_INFINITY) {
            return kind;
        }
        return max == Double.POSITIVE_INFINITY
                ? kind + ", " + Range.plain(min) + " or more"
                : kind + " from " + Range.plain(min) + " to " + Range.plain(max);
    }

    /** A value as {@link #parse} reads it. */
    public String format(T value) {
        return value instanceof Number number
                ? Range.plain(number.doubleValue())
                : value.toString().toLowerCase(Locale.ROOT);
    }

    /** Reads and checks a value. A choice may be in any case, with spaces for underscores. */
    public T parse(String text) {
        if (!type.isEnum()) {
            return fromNumber(Range.number(text)
                    .orElseThrow(() -> refusal("'" + text + "'"))
                    .doubleValue());
        }
        String wanted = text.strip().replace(' ', '_');
        return choices().stream()
                .filter(choice -> format(choice).equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> refusal("'" + text + "'"));
    }

    /** Checks a number and gives it this parameter's type. */
    public T fromNumber(double number) {
        if (type.isEnum()
                || !Double.isFinite(number)
                || number < min
                || number > max
                || (isWhole() && number != Math.rint(number))) {
            throw refusal(Range.plain(number));
        }
        if (isWhole() && number != (int) number) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER,
                    name + " must be at most " + Integer.MAX_VALUE + " in size, not " + Range.plain(number) + ".");
        }
        // Adding zero turns -0.0 into 0.0, so that equal settings are equal objects.
        return isWhole() ? type.cast((int) number) : type.cast(number + 0.0);
    }

    @Override
    public String toString() {
        return name;
    }

    int index() {
        return index;
    }

    boolean isLimitedByData() {
        return limitedByData;
    }

    T cast(Object value) {
        return type.cast(value);
    }

    T checked(T value) {
        return value instanceof Number number
                ? fromNumber(number.doubleValue())
                : cast(Objects.requireNonNull(value, name));
    }

    private IndicatorException refusal(String value) {
        return new IndicatorException(
                IndicatorException.Kind.BAD_PARAMETER, name + " must be " + allowed() + ", not " + value + ".");
    }

    /** Declares a parameter; see {@link Description.Builder}. */
    public static final class Builder<T> {
        private final List<Parameter<?>> declared;
        private final String name;
        private final Class<T> type;
        private final T defaultValue;
        private double min = Double.NEGATIVE_INFINITY;
        private double max = Double.POSITIVE_INFINITY;
        private boolean limitedByData;
        private boolean level;
        private boolean preferredAxis;
        private Range usualRange;
        private Predicate<Indicator<?>> applies = indicator -> true;

        Builder(List<Parameter<?>> declared, String name, Class<T> type, T defaultValue) {
            this.declared = declared;
            this.name = name;
            this.type = type;
            this.defaultValue = defaultValue;
            double only = defaultValue instanceof Number number ? number.doubleValue() : 0;
            usualRange = Range.of(only, only, 1);
        }

        public Builder<T> atLeast(double least) {
            min = least;
            return this;
        }

        public Builder<T> between(double least, double most) {
            max = most;
            return atLeast(least);
        }

        /** The value may not exceed the number of bars in a single run. */
        public Builder<T> upToDataLength() {
            limitedByData = true;
            return this;
        }

        /** See {@link Parameter#usualRange}. */
        public Builder<T> usually(double start, double end, double step) {
            usualRange = Range.of(start, end, step);
            return this;
        }

        /** See {@link Parameter#isLevel}. */
        public Builder<T> level() {
            level = true;
            return this;
        }

        /** See {@link Parameter#isPreferredAxis}. */
        public Builder<T> preferredAxis() {
            preferredAxis = true;
            return this;
        }

        /** The parameter has an effect only while another has the given value. */
        public <C> Builder<T> onlyWhen(Parameter<C> mode, C value) {
            applies = indicator -> indicator.get(mode).equals(value);
            return this;
        }

        /** Ends the declaration and adds the parameter to the description. */
        public Parameter<T> explained(String label, String explanation) {
            Parameter<T> parameter = new Parameter<>(this, declared.size(), label, explanation);
            declared.add(parameter);
            return parameter;
        }
    }
}
