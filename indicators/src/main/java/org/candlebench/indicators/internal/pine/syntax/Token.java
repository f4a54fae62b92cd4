package org.candlebench.indicators.internal.pine.syntax;

/** A word or sign of a script. A string's text is its value. */
record Token(Kind kind, String text, Place place) {
    enum Kind {
        NAME,
        NUMBER,
        STRING,
        COLOUR,
        SIGN,
        NEWLINE,
        INDENT,
        DEDENT,
        END
    }

    /** Whether it is this keyword or sign. */
    boolean is(String word) {
        return (kind == Kind.NAME || kind == Kind.SIGN) && text.equals(word);
    }

    String described() {
        return switch (kind) {
            case NEWLINE, DEDENT -> "the end of the line";
            case END -> "the end of the script";
            case INDENT -> "an indented line";
            case STRING -> "a string";
            default -> "'" + text + "'";
        };
    }
}
