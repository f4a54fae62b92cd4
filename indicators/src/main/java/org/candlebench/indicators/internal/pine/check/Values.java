package org.candlebench.indicators.internal.pine.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Type;
import org.candlebench.indicators.internal.pine.program.Variable;
import org.candlebench.indicators.internal.pine.syntax.Place;

/** Conversions between types. */
final class Values {
    private Values() {}

    static Ir as(Type type, Ir value, Place place) {
        if (type.with(value.type()).isEmpty()) {
            throw place.problem("Expected " + type.described() + " here, but this gives "
                    + value.type().described() + ".");
        }
        if (type.kind() == Type.Kind.TUPLE) {
            return atEnds(
                    value,
                    type,
                    tuple -> new Ir.Tuple(IntStream.range(0, type.parts().size())
                            .mapToObj(i ->
                                    as(type.parts().get(i), tuple.children().get(i), place))
                            .toList()));
        }
        if (value.type().equals(Type.NA)) {
            return value instanceof Ir.Constant ? Ir.none(type) : Ir.sequence(List.of(value, Ir.none(type)));
        }
        return value instanceof Ir.Constant constant ? new Ir.Constant(type, constant.value()) : value;
    }

    static Ir required(Ir value, Place place) {
        if (!value.type().isValue()) {
            throw place.problem(
                    value.type().equals(Type.VOID)
                            ? "This gives no value. If it has branches, they must all give one type."
                            : "This gives several values; take them apart as in [a, b] = ...");
        }
        return value;
    }

    /** The type's na, which for a tuple is one for each part. */
    static Ir none(Type type, int version) {
        if (type.kind() == Type.Kind.TUPLE) {
            return new Ir.Tuple(
                    type.parts().stream().map(part -> none(part, version)).toList());
        }
        return type.equals(Type.VOID)
                ? Ir.nothing()
                : type.equals(Type.BOOL) && version >= 6 ? Ir.number(type, 0) : Ir.none(type);
    }

    /** Writes a tuple's values to variables, wherever it is made. */
    static Ir spread(Ir tuple, List<Variable> variables) {
        return atEnds(
                tuple,
                Type.VOID,
                found -> new Ir.Block(
                        Type.VOID,
                        IntStream.range(0, variables.size())
                                .<Ir>mapToObj(i -> new Ir.Write(
                                        variables.get(i),
                                        Ir.Write.Mode.ASSIGN,
                                        found.children().get(i)))
                                .toList()));
    }

    /** Replaces the nodes that give a block or an if its value. */
    private static Ir atEnds(Ir node, Type type, UnaryOperator<Ir> replace) {
        if (node instanceof Ir.If choice) {
            return new Ir.If(
                    type,
                    choice.condition(),
                    atEnds(choice.then(), type, replace),
                    atEnds(choice.otherwise(), type, replace));
        }
        if (node instanceof Ir.Block) {
            List<Ir> steps = new ArrayList<>(node.children());
            steps.add(atEnds(steps.remove(steps.size() - 1), type, replace));
            return new Ir.Block(type, steps);
        }
        return replace.apply(node);
    }
}
