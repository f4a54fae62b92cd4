package org.candlebench.indicators;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A checked value for each parameter of one indicator. Only a class that defines an indicator handles these. */
public final class Settings {
    private final Description description;
    private final Object[] values;

    Settings(Description description, Object[] values) {
        this.description = description;
        this.values = values;
    }

    public <T> Settings with(Parameter<T> parameter, T value) {
        Object[] changed = values.clone();
        changed[description.indexOf(parameter)] = parameter.checked(value);
        return new Settings(description, changed);
    }

    <T> T get(Parameter<T> parameter) {
        return parameter.cast(values[description.indexOf(parameter)]);
    }

    Description description() {
        return description;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that
                && description.equals(that.description)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * description.hashCode() + Arrays.hashCode(values);
    }
}
