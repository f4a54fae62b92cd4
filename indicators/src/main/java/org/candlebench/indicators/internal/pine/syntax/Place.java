package org.candlebench.indicators.internal.pine.syntax;

/** A place in a script's text, counted from 1. */
public record Place(int line, int column) {
    public static final Place START = new Place(1, 1);

    /** A problem here. The message says what is wrong, and what to do. */
    public Problem problem(String message) {
        return new Problem(this, message);
    }
}
