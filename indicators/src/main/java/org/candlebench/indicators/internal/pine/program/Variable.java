package org.candlebench.indicators.internal.pine.program;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One variable. Functions are written out at each call, so each call has variables of its own. */
public final class Variable {
    private final Type type;
    private final boolean inLoop;
    private final @Nullable Ir definition;
    private final Level level;

    /** {@code definition} is its value, if that is never replaced and is worked out anew on every bar. */
    public Variable(Type type, boolean inLoop, @Nullable Ir definition) {
        this.type = type;
        this.inLoop = inLoop;
        this.definition = definition;
        level = definition == null ? Level.SERIES : definition.level();
    }

    public Type type() {
        return type;
    }

    /** Whether it can be declared more than once on a bar. */
    public boolean isInLoop() {
        return inLoop;
    }

    public Optional<Ir> definition() {
        return Optional.ofNullable(definition);
    }

    public Level level() {
        return level;
    }
}
