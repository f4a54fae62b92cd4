package org.candlebench.indicators.internal.pine.builtin;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.candlebench.indicators.internal.pine.program.Routine;
import org.candlebench.indicators.internal.pine.program.Type;
import org.candlebench.indicators.internal.pine.runtime.Items;
import org.candlebench.indicators.internal.pine.syntax.Node;
import org.candlebench.indicators.internal.pine.syntax.Parser;
import org.jspecify.annotations.Nullable;

/** A function or a built-in variable, written in Pine or in Java. */
public final class Definition {
    private static final Pattern ROW = Pattern.compile("(?:v(\\d)-?(\\d)? )?(\\S+) ([^(: ]+)(\\(.*?\\))?(?:: (.*))?");

    private final String name;
    private final @Nullable String brackets;
    private final String hint;
    private final Supplier<List<Node.Formal>> parser;
    private final @Nullable Node body;
    private final @Nullable Routine routine;
    private final String result;
    private final int since;
    private final int until;
    private volatile @Nullable List<Node.Formal> formals;

    private Definition(
            String name, @Nullable String brackets, String hint, List<Node.Formal> formals, Node body, int until) {
        this.name = name;
        this.brackets = brackets;
        this.hint = hint;
        this.body = body;
        this.until = until;
        parser = () -> formals;
        routine = null;
        result = "";
        since = 0;
    }

    /** From a {@link Row}, which may start with the versions that have it, as {@code v4} or {@code v4-5}. */
    Definition(String row, Routine routine) {
        Matcher parts = ROW.matcher(row);
        if (!parts.matches()) {
            throw new IllegalArgumentException(row);
        }
        this.routine = routine;
        since = parts.group(1) == null ? 0 : Integer.parseInt(parts.group(1));
        until = parts.group(2) != null ? Integer.parseInt(parts.group(2)) : since > 0 ? since : Integer.MAX_VALUE;
        result = parts.group(3);
        name = parts.group(4);
        brackets = parts.group(5);
        hint = Objects.requireNonNullElse(parts.group(6), "");
        parser = () -> Parser.formals(Objects.requireNonNullElse(parts.group(5), "()"));
        body = null;
    }

    public static Definition of(Node.Function function, String hint) {
        String brackets =
                function.formals().stream().map(Node.Formal::name).collect(Collectors.joining(", ", "(", ")"));
        return new Definition(
                function.name(),
                brackets,
                hint,
                function.formals(),
                function.body(),
                hint.startsWith("Version 4") ? 4 : Integer.MAX_VALUE);
    }

    static Definition of(Node.Declare variable, String hint) {
        return new Definition(variable.name(), null, hint, List.of(), variable.value(), Integer.MAX_VALUE);
    }

    public String name() {
        return name;
    }

    public boolean isFunction() {
        return brackets != null;
    }

    /** How it is called. */
    public String form() {
        return name
                + Objects.requireNonNullElse(brackets, "")
                        .replaceAll(", _\\w+|(?<=[( ])(any|int|float|color|string|bool) (?=\\w)", "");
    }

    public String hint() {
        return hint;
    }

    public boolean isIn(int version) {
        return since <= version && version <= until;
    }

    public List<Node.Formal> formals() {
        List<Node.Formal> parsed = formals;
        if (parsed == null) {
            parsed = parser.get();
            formals = parsed;
        }
        return parsed;
    }

    /** Null if it is written in Java. */
    public @Nullable Node body() {
        return body;
    }

    /** Null if it is written in Pine. */
    public @Nullable Routine routine() {
        return routine;
    }

    /** See {@link Row}. */
    public String result() {
        return result;
    }

    /** Whether its last parameter takes any number of arguments. */
    public boolean isOpenEnded() {
        return routine != null && routine.method().isVarArgs();
    }

    /** How badly a type suits a parameter, which decides between functions of one name; empty if it does not suit at all. */
    public OptionalInt strain(int parameter, Type given) {
        Node.Formal formal = formals().get(Math.min(parameter, formals().size() - 1));
        String written = formal.type();
        if (written != null && !written.equals("any")) {
            Type wanted = Type.named(written).orElseThrow();
            return wanted.with(given).isEmpty() ? OptionalInt.empty() : OptionalInt.of(wanted.equals(given) ? 0 : 1);
        }
        if (routine == null || formal.name().startsWith("_")) {
            return OptionalInt.of(0);
        }
        long passed = formals().stream()
                .limit(parameter)
                .filter(each -> !each.name().startsWith("_"))
                .count();
        Class<?> java = routine.parameters()
                .get((int) Math.min(passed, routine.parameters().size() - 1L));
        boolean suits = java == String.class
                ? given.equals(Type.STRING)
                : java == Items.class
                        ? given.kind() == Type.Kind.ARRAY
                        : !java.isPrimitive() || (written == null ? given.isNumber() : !given.isObject());
        return suits ? OptionalInt.of(0) : given.equals(Type.NA) ? OptionalInt.of(1) : OptionalInt.empty();
    }
}
