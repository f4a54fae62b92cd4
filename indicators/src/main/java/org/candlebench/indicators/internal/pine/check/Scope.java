package org.candlebench.indicators.internal.pine.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Variable;
import org.jspecify.annotations.Nullable;

/** The variables that are known at a point of a script. */
final class Scope {
    private final @Nullable Scope outer;
    private final Set<String> assigned;
    private final boolean ofFunction;
    private final Map<String, Entry> entries = new HashMap<>();

    /**
     * A name's variable.
     *
     * @param value what a use of the name stands for: a read, or the constant that the variable always has
     */
    record Entry(Variable variable, Ir value) {}

    /** {@code assigned} has the names that are given new values in it. */
    Scope(@Nullable Scope outer, Set<String> assigned, boolean ofFunction) {
        this.outer = outer;
        this.assigned = assigned;
        this.ofFunction = ofFunction;
    }

    /** The scope as it is now, for a function that must not see what is declared after it. */
    Scope frozen() {
        Scope copy = new Scope(outer, assigned, ofFunction);
        copy.entries.putAll(entries);
        return copy;
    }

    boolean isGlobal() {
        return outer == null && !ofFunction;
    }

    boolean isAssigned(String name) {
        return assigned.contains(name);
    }

    boolean declares(String name) {
        return entries.containsKey(name);
    }

    void put(String name, Entry entry) {
        entries.put(name, entry);
    }

    Optional<Entry> find(String name) {
        return Optional.ofNullable(entries.get(name)).or(() -> outer == null ? Optional.empty() : outer.find(name));
    }

    /** Whether the name lies within the function that this scope is in, if it is in one. */
    boolean mayAssign(String name) {
        return declares(name) || (!ofFunction && outer != null && outer.mayAssign(name));
    }

    Stream<String> names() {
        return Stream.concat(entries.keySet().stream(), outer == null ? Stream.of() : outer.names());
    }
}
