package org.candlebench.app.text;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dates that users type. */
public final class Dates {
    private static final Pattern DATE = Pattern.compile(
            "(\\d{4})(?:[-/.](\\d{1,2})(?:[-/.](\\d{1,2})(?:[ T]+(\\d{1,2}):(\\d{2})(?::(\\d{2}))?)?)?)?");

    private Dates() {}

    /** Reads a year, and as much more of an ISO date and time as is given. */
    public static Optional<LocalDateTime> parse(String text) {
        Matcher parts = DATE.matcher(text);
        IntBinaryOperator part =
                (group, otherwise) -> parts.group(group) == null ? otherwise : Integer.parseInt(parts.group(group));
        try {
            return parts.matches()
                    ? Optional.of(LocalDateTime.of(
                            part.applyAsInt(1, 0),
                            part.applyAsInt(2, 1),
                            part.applyAsInt(3, 1),
                            part.applyAsInt(4, 0),
                            part.applyAsInt(5, 0),
                            part.applyAsInt(6, 0)))
                    : Optional.empty();
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }
}
