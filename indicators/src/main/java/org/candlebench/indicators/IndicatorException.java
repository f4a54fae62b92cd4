package org.candlebench.indicators;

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
        NO_DIRECTION
    }

    private final Kind kind;

    public IndicatorException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
