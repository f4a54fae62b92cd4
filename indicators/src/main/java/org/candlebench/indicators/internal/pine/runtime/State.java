package org.candlebench.indicators.internal.pine.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Something that a running script remembers. A forming bar runs on a copy, which is made here for every subclass alike: fields
 * that hold a {@code State} are copied in turn, and must not be final, and all others are shared.
 */
public abstract class State implements Cloneable {
    private static final ClassValue<List<Field>> PARTS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> parts = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                    .flatMap(each -> Stream.of(each.getDeclaredFields()))
                    .filter(field -> !Modifier.isStatic(field.getModifiers())
                            && (State.class.isAssignableFrom(field.getType()) || field.getType() == Object.class))
                    .toList();
            parts.forEach(field -> field.setAccessible(true));
            return parts;
        }
    };

    /** Makes copies, and of each state only one. */
    public static final class Copier {
        private final IdentityHashMap<State, State> copies = new IdentityHashMap<>();

        @SuppressWarnings("unchecked") // A clone has its original's class.
        public <T> T copy(T value) {
            if (!(value instanceof State state)) {
                return value;
            }
            State copy = copies.get(state);
            if (copy == null) {
                copy = state.shallowCopy();
                copies.put(state, copy);
                copy.copyParts(this);
            }
            return (T) copy;
        }
    }

    /** Replaces what this copy still shares with its original. */
    protected void copyParts(Copier copier) {
        try {
            for (Field part : PARTS.get(getClass())) {
                part.set(this, copier.copy(part.get(this)));
            }
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(getClass().getName(), impossible);
        }
    }

    /** The values that it holds and that may be states or strings. */
    protected Stream<?> parts() {
        return PARTS.get(getClass()).stream().map(part -> {
            try {
                return part.get(this);
            } catch (IllegalAccessException impossible) {
                throw new LinkageError(getClass().getName(), impossible);
            }
        });
    }

    /** Roughly how many bytes it takes, without its parts. */
    protected long ownBytes() {
        return 64;
    }

    /** Roughly how many bytes it takes, with all that it holds. */
    final long bytes() {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<State> waiting = new ArrayDeque<>(List.of(this));
        long[] total = {0};
        while (!waiting.isEmpty()) {
            State state = waiting.pop();
            total[0] += state.ownBytes();
            state.parts().forEach(part -> {
                if (part instanceof State inner && seen.add(inner)) {
                    waiting.push(inner);
                } else if (part instanceof String text && (text.length() < 32 || seen.add(text))) {
                    total[0] += 40 + 2L * text.length();
                }
            });
        }
        return total[0];
    }

    private State shallowCopy() {
        try {
            return (State) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new LinkageError(getClass().getName(), impossible);
        }
    }
}
