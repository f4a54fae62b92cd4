package org.candlebench.app.files.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a column is used for. */
public enum Role {
    SKIP,
    /** A date, a time of day, or both. */
    TIME,
    OPEN,
    HIGH,
    LOW,
    CLOSE,
    VOLUME,
    SYMBOL,
    ADVANCES,
    DECLINES;

    public static final List<Role> PRICES = List.of(OPEN, HIGH, LOW, CLOSE);

    /** Reads a name as {@code --columns} takes it. */
    public static Role parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(role -> role.toString().equals(name.equals("date") ? "time" : name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not a column; use one of " + Arrays.toString(values()) + "."));
    }

    @Override
    public String toString() {
        return this == SKIP ? "-" : name().toLowerCase(Locale.ROOT);
    }
}
