package org.candlebench.indicators;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a calculation was refused. The message is a sentence fit to show a user. */
public final class IndicatorException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The cause. Later releases may add kinds. */
    public enum Kind {
        EMPTY_INPUT,
        LENGTH_MISMATCH,
        NO_VALID_BAR,
        BAD_PARAMETER,
        TOO_FEW_BARS,
        WRONG_OUTPUT_LENGTH,
        BAD_RANGE,
        ENGINE_UNAVAILABLE,
        /** A batch would not fit in memory. */
        TOO_LARGE,
        /** Scores were asked of an indicator that gives no direction to trade in. */
        NO_DIRECTION,
        /** A script is wrong, or stopped as it ran. */
        SCRIPT
    }

    /** Where in a script a problem lies, counted from 1, and the message without that. */
    public record Place(int line, int column, String problem) {}

    private final Kind kind;
    private final transient @Nullable Place place;

    public IndicatorException(Kind kind, String message) {
        super(message);
        this.kind = kind;
        place = null;
    }

    /** A problem in a script. The message reads {@code my.pine:12:7: problem}. */
    public IndicatorException(String script, int line, int column, String problem) {
        super(script + ":" + line + ":" + column + ": " + problem);
        kind = Kind.SCRIPT;
        place = new Place(line, column, problem);
    }

    /** Present for {@link Kind#SCRIPT}. */
    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
