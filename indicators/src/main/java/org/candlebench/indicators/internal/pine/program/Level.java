package org.candlebench.indicators.internal.pine.program;

/** How early a value is known. */
public enum Level {
    CONSTANT,
    /** It follows from the inputs alone. */
    INPUT,
    SERIES;

    public Level or(Level other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
