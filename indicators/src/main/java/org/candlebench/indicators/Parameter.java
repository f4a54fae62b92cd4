package org.candlebench.indicators;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One setting of an indicator, with its default and limits.
 *
 * @param <T> {@code Integer}, {@code Double} or an enum of choices; for a script also {@code String} or {@code Boolean}
 */
public final class Parameter<T> {
    private final int index;
    private final String name;
    private final String label;
    private final String explanation;
    private final Class<T> type;
    private final T defaultValue;
    private final List<T> choices;
    private final String allowedText;
    private final Predicate<String> textTest;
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
        choices = from.choices;
        allowedText = from.allowedText;
        textTest = from.textTest;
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

    /** The values of a choice; empty for a number or a text. */
    public List<T> choices() {
        return choices;
    }

    /** Whether it takes any number within its limits. */
    public boolean isNumber() {
        return choices.isEmpty() && type != String.class;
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
        if (!isNumber()) {
            return choices.isEmpty()
                    ? allowedText
                    : choices().stream().map(this::format).collect(Collectors.joining(", ", "one of ", ""));
        }
        String kind = isWhole() ? "a whole number" : "a number";
        if (limitedByData) {
            return kind + " from " + Range.plain(min) + " to the number of bars";
        }
        if (min == Double.NEGATIVE_INFINITY) {
            return max == Double.POSITIVE_INFINITY ? kind : kind + ", " + Range.plain(max) + " or less";
        }
        return max == Double.POSITIVE_INFINITY
                ? kind + ", " + Range.plain(min) + " or more"
                : kind + " from " + Range.plain(min) + " to " + Range.plain(max);
    }

    /** A value as {@link #parse} reads it. */
    public String format(T value) {
        return value instanceof Number number
                ? Range.plain(number.doubleValue())
                : type.isEnum() ? value.toString().toLowerCase(Locale.ROOT) : value.toString();
    }

    /** Reads and checks a value. A choice may be in any case, with spaces for underscores. */
    public T parse(String text) {
        return read(text).orElseThrow(() -> refusal("'" + text + "'"));
    }

    Optional<T> read(String text) {
        if (Number.class.isAssignableFrom(type)) {
            return Range.number(text).map(number -> fromNumber(number.doubleValue()));
        }
        if (choices.isEmpty()) {
            return Optional.of(text).filter(textTest).map(type::cast);
        }
        String wanted = text.strip().replace(' ', '_');
        return Stream.concat(
                        choices.stream().filter(choice -> format(choice).equals(text)),
                        choices.stream()
                                .filter(choice ->
                                        format(choice).strip().replace(' ', '_').equalsIgnoreCase(wanted)))
                .findFirst();
    }

    /** Checks a number and gives it this parameter's type. */
    public T fromNumber(double number) {
        if (!Number.class.isAssignableFrom(type)
                || !(choices.isEmpty() || choices.contains(type.cast(number + 0.0)))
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
                : value instanceof String text ? parse(text) : cast(Objects.requireNonNull(value, name));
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
        private List<T> choices = List.of();
        private String allowedText = "";
        private Predicate<String> textTest = text -> true;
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

        Builder<T> among(List<T> values) {
            choices = List.copyOf(values);
            return this;
        }

        Builder<T> passing(String allowed, Predicate<String> test) {
            allowedText = allowed;
            textTest = test;
            return this;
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
