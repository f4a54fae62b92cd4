package org.candlebench.indicators.internal.pine.program;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The type of a value. At run time strings and arrays are objects, and all else is a double, with NaN for na. */
public record Type(Kind kind, List<Type> parts) {
    public enum Kind {
        INT,
        FLOAT,
        BOOL,
        COLOR,
        STRING,
        ARRAY,
        TUPLE,
        /** A label, line, box or table, which is passed over. */
        DRAWING,
        /** A plot or an hline, as its place among the graphics. */
        PLOT,
        /** The word {@code na}, which suits any type. */
        NA,
        VOID
    }

    public static final Type INT = of(Kind.INT);
    public static final Type FLOAT = of(Kind.FLOAT);
    public static final Type BOOL = of(Kind.BOOL);
    public static final Type COLOR = of(Kind.COLOR);
    public static final Type STRING = of(Kind.STRING);
    public static final Type DRAWING = of(Kind.DRAWING);
    public static final Type PLOT = of(Kind.PLOT);
    public static final Type NA = of(Kind.NA);
    public static final Type VOID = of(Kind.VOID);

    public static Type arrayOf(Type item) {
        return new Type(Kind.ARRAY, List.of(item));
    }

    /** Reads a type as a script writes it. */
    public static Optional<Type> named(String name) {
        if (name.startsWith("array<")) {
            return named(name.substring("array<".length(), name.length() - 1)).map(Type::arrayOf);
        }
        return Optional.ofNullable(
                switch (name) {
                    case "int" -> INT;
                    case "float" -> FLOAT;
                    case "bool" -> BOOL;
                    case "color" -> COLOR;
                    case "string" -> STRING;
                    case "void" -> VOID;
                    case "line", "label", "box", "table", "linefill", "polyline", "chart.point" -> DRAWING;
                    default -> null;
                });
    }

    public boolean isObject() {
        return kind == Kind.STRING || kind == Kind.ARRAY;
    }

    /** Whether arithmetic takes it. */
    public boolean isNumber() {
        return kind == Kind.INT || kind == Kind.FLOAT || kind == Kind.BOOL || kind == Kind.NA;
    }

    /** Whether a variable can hold it. */
    public boolean isValue() {
        return kind != Kind.VOID && kind != Kind.TUPLE;
    }

    public Type item() {
        return parts.get(0);
    }

    /** The type that holds values of both, if one does. */
    public Optional<Type> with(Type other) {
        if (equals(other) || (other.kind == Kind.NA && isValue())) {
            return Optional.of(this);
        }
        if (kind == Kind.NA && other.isValue()) {
            return Optional.of(other);
        }
        if (isNumber() && other.isNumber()) {
            return Optional.of(FLOAT);
        }
        if (kind != other.kind || parts.size() != other.parts.size()) {
            return Optional.empty();
        }
        List<Type> common = IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i).with(other.parts.get(i)))
                .flatMap(Optional::stream)
                .toList();
        return Optional.of(new Type(kind, common)).filter(type -> common.size() == parts.size());
    }

    /** For messages, as in "an int". */
    public String described() {
        return switch (kind) {
            case INT -> "an int";
            case ARRAY -> "an array";
            case NA -> "na";
            case VOID -> "nothing";
            default -> "a " + kind.name().toLowerCase(Locale.ROOT);
        };
    }

    private static Type of(Kind kind) {
        return new Type(kind, List.of());
    }
}
