package org.candlebench.indicators.internal.pine.program;

import java.util.List;
import java.util.function.Consumer;
import org.candlebench.indicators.internal.pine.syntax.Place;
import org.jspecify.annotations.Nullable;

/** A checked script: typed, with names resolved and its own functions written out. Equal nodes may still be different calls. */
public sealed interface Ir {
    static Ir nothing() {
        return new Block(Type.VOID, List.of());
    }

    default Type type() {
        return Type.VOID;
    }

    /** In the order in which they run. */
    default List<Ir> children() {
        return List.of();
    }

    /** The same node with other children. */
    default Ir with(List<Ir> children) {
        return this;
    }

    default Level level() {
        return Level.SERIES;
    }

    default void forEach(Consumer<Ir> visit) {
        visit.accept(this);
        children().forEach(child -> child.forEach(visit));
    }

    static Constant number(Type type, double value) {
        return new Constant(type, value);
    }

    static Constant none(Type type) {
        return new Constant(type, type.isObject() ? null : (Object) Double.NaN);
    }

    /** The value of the last. */
    static Ir sequence(List<Ir> steps) {
        return steps.size() == 1
                ? steps.get(0)
                : new Block(
                        steps.isEmpty()
                                ? Type.VOID
                                : steps.get(steps.size() - 1).type(),
                        steps);
    }

    private static Level highest(List<Ir> nodes) {
        Level level = Level.CONSTANT;
        for (int i = nodes.size() - 1; i >= 0 && level != Level.SERIES; i--) {
            level = level.or(nodes.get(i).level());
        }
        return level;
    }

    /** A Double, a String, or null for a string or array that is na. */
    record Constant(Type type, @Nullable Object value) implements Ir {
        @Override
        public Level level() {
            return Level.CONSTANT;
        }
    }

    record Input(Type type, int index) implements Ir {
        @Override
        public Level level() {
            return Level.INPUT;
        }
    }

    record Read(Variable variable) implements Ir {
        @Override
        public Type type() {
            return variable.type();
        }

        @Override
        public Level level() {
            return variable.level();
        }
    }

    record Past(Place place, Variable variable, Ir offset) implements Ir {
        @Override
        public Type type() {
            return variable.type();
        }

        @Override
        public List<Ir> children() {
            return List.of(offset);
        }

        @Override
        public Ir with(List<Ir> children) {
            return new Past(place, variable, children.get(0));
        }
    }

    /** Gives a variable a value. A declaration also moves its history on; one that is {@code once} keeps the value it has. */
    record Write(Variable variable, Mode mode, Ir value) implements Ir {
        public enum Mode {
            DECLARE,
            ONCE,
            ASSIGN
        }

        @Override
        public List<Ir> children() {
            return List.of(value);
        }

        @Override
        public Ir with(List<Ir> children) {
            return new Write(variable, mode, children.get(0));
        }

        @Override
        public Level level() {
            return variable.level();
        }
    }

    record Call(Place place, Type type, Routine routine, List<Ir> children, boolean inLoop) implements Ir {
        @Override
        public Ir with(List<Ir> others) {
            return new Call(place, type, routine, others, inLoop);
        }

        @Override
        public Level level() {
            return routine.isPure()
                            && type.kind() != Type.Kind.ARRAY
                            && children.stream().noneMatch(child -> child.type().kind() == Type.Kind.ARRAY)
                    ? highest(children)
                    : Level.SERIES;
        }
    }

    /** With a type of void, the branches' values are dropped. */
    record If(Type type, Ir condition, Ir then, Ir otherwise) implements Ir {
        @Override
        public List<Ir> children() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public Ir with(List<Ir> children) {
            return new If(type, children.get(0), children.get(1), children.get(2));
        }

        @Override
        public Level level() {
            return highest(children());
        }
    }

    /** Its value, unless its type is void, is that of the last child. */
    record Block(Type type, List<Ir> children) implements Ir {
        @Override
        public Ir with(List<Ir> others) {
            return new Block(type, others);
        }

        @Override
        public Level level() {
            return highest(children);
        }
    }

    record Loop(Place place, Ir condition, Ir body, Ir step) implements Ir {
        @Override
        public List<Ir> children() {
            return List.of(condition, body, step);
        }

        @Override
        public Ir with(List<Ir> children) {
            return new Loop(place, children.get(0), children.get(1), children.get(2));
        }
    }

    record Jump(boolean leaves) implements Ir {}

    /** Only the checker sees these. It turns each into writes, or drops its values. */
    record Tuple(List<Ir> children) implements Ir {
        @Override
        public Type type() {
            return new Type(Type.Kind.TUPLE, children.stream().map(Ir::type).toList());
        }

        @Override
        public Ir with(List<Ir> others) {
            return new Tuple(others);
        }
    }

    /** Sets one of the machine's outputs. */
    record Store(int slot, Ir value) implements Ir {
        @Override
        public List<Ir> children() {
            return List.of(value);
        }

        @Override
        public Ir with(List<Ir> children) {
            return new Store(slot, children.get(0));
        }
    }

    /**
     * Values from another timeframe, as an array.
     *
     * @param children the symbol, the timeframe, the gaps and the look-ahead
     * @param answer runs there and not here, and ends in a call that hands the values back
     */
    record Request(Place place, int id, List<Ir> children, Ir answer, boolean inLoop) implements Ir {
        @Override
        public Type type() {
            return Type.arrayOf(Type.FLOAT);
        }

        @Override
        public Ir with(List<Ir> others) {
            return new Request(place, id, others, answer, inLoop);
        }
    }
}
