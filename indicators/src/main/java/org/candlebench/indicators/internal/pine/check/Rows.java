package org.candlebench.indicators.internal.pine.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.candlebench.indicators.internal.pine.builtin.Definition;
import org.candlebench.indicators.internal.pine.program.Evaluator;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Routine;
import org.candlebench.indicators.internal.pine.program.Type;
import org.candlebench.indicators.internal.pine.runtime.Items;
import org.candlebench.indicators.internal.pine.syntax.Place;

/** Types the call of a built-in function that is written in Java. */
final class Rows {
    private Rows() {}

    static Ir call(Definition definition, List<Ir> given, int version, Place place, Site site) {
        Routine routine = Objects.requireNonNull(definition.routine());
        List<Class<?>> parameters = routine.parameters();
        Type item = itemOf(definition, given, place);
        List<Ir> arguments = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Class<?> parameter = parameters.get(Math.min(i, parameters.size() - 1));
            Ir value = given.get(i);
            boolean isItem = (parameter == Object.class || parameter == Object[].class)
                    && definition.name().startsWith("array.");
            arguments.add(Values.as(
                    isItem
                            ? item
                            : parameter == String.class
                                    ? Type.STRING
                                    : parameter == Items.class && value.type().equals(Type.NA)
                                            ? Type.arrayOf(Type.FLOAT)
                                            : value.type(),
                    value,
                    place));
        }
        Type type = switch (definition.result()) {
            case "number" ->
                arguments.stream().allMatch(value -> value.type().equals(Type.INT)) ? Type.INT : Type.FLOAT;
            case "same" ->
                arguments.stream()
                        .map(Ir::type)
                        .reduce((one, other) -> one.with(other).orElse(one))
                        .orElseThrow();
            case "item" -> item;
            case "array" -> Type.arrayOf(item);
            default -> Names.type(definition.result(), place);
        };
        Ir call = Evaluator.folded(new Ir.Call(place, type, routine, arguments, site.repeated()));
        // Before version 6, a constant int over a constant int drops its fraction.
        boolean drops = definition.name().equals("/") && version < 6 && !site.isBuiltIn() && type.equals(Type.INT);
        return drops && call instanceof Ir.Constant constant && constant.value() instanceof Double quotient
                ? Ir.number(type, quotient - quotient % 1)
                : call;
    }

    /** The type of the items of the array that a call reads or makes. */
    private static Type itemOf(Definition definition, List<Ir> arguments, Place place) {
        if (!arguments.isEmpty() && arguments.get(0).type().kind() == Type.Kind.ARRAY) {
            return arguments.get(0).type().item();
        }
        if (definition.result().startsWith("array<")) {
            return Names.type(definition.result(), place).item();
        }
        Type common = arguments.stream()
                .map(Ir::type)
                .reduce(Type.NA, (one, other) -> one.with(other).orElse(one));
        return common.equals(Type.NA) || common.kind() == Type.Kind.ARRAY ? Type.FLOAT : common;
    }
}
