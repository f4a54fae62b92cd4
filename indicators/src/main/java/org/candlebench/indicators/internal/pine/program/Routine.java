package org.candlebench.indicators.internal.pine.program;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.candlebench.indicators.internal.pine.runtime.Machine;
import org.jspecify.annotations.Nullable;

/**
 * The Java side of a built-in function: a static method, or the {@code next} of a state that each call has for itself. It may
 * take the {@link Machine} before its arguments.
 */
public record Routine(Method method, Effect effect) {
    /** What a call does besides giving its value. */
    public enum Effect {
        NONE,
        CHANGES_ARRAY,
        READS_ACCOUNT,
        ORDERS,
        STOPS
    }

    public boolean hasState() {
        return !Modifier.isStatic(method.getModifiers());
    }

    public boolean takesMachine() {
        return method.getParameterCount() > 0 && method.getParameterTypes()[0] == Machine.class;
    }

    /** The Java types of the script's arguments. */
    public List<Class<?>> parameters() {
        return List.of(method.getParameterTypes()).subList(takesMachine() ? 1 : 0, method.getParameterCount());
    }

    /** Whether its value follows from its arguments alone. */
    public boolean isPure() {
        return effect == Effect.NONE && !hasState() && !takesMachine();
    }

    /** Calls a pure routine. Numbers go in and come out as doubles. */
    @Nullable
    Object apply(List<@Nullable Object> arguments) {
        List<Class<?>> parameters = parameters();
        @Nullable Object[] values = new Object[parameters.size()];
        for (int i = 0; i < values.length; i++) {
            if (parameters.get(i).isArray()) {
                values[i] = arguments.subList(i, arguments.size()).toArray();
            } else if (arguments.get(i) instanceof Double number) {
                values[i] = parameters.get(i) == int.class
                        ? (Object) number.intValue()
                        : parameters.get(i) == boolean.class ? (Object) (Math.abs(number) > 0) : number;
            } else {
                values[i] = arguments.get(i);
            }
        }
        try {
            Object result = method.invoke(null, values);
            return result instanceof Boolean flag
                    ? (Object) (flag ? 1.0 : 0.0)
                    : result instanceof Number number ? (Object) number.doubleValue() : result;
        } catch (ReflectiveOperationException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }
}
