package org.candlebench.indicators.internal.pine.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.candlebench.indicators.internal.pine.runtime.Fault;
import org.jspecify.annotations.Nullable;

/** Works out values that follow from constants and inputs, without running the script. */
public final class Evaluator {
    private final List<Object> inputs;
    private final Map<Variable, Optional<Object>> known = new HashMap<>();

    /** The inputs are Doubles and Strings. */
    public Evaluator(List<Object> inputs) {
        this.inputs = inputs;
    }

    /** The node as a constant, if it is one. */
    public static Ir folded(Ir node) {
        return node.type().isValue() && node.level() == Level.CONSTANT
                ? new Ir.Constant(node.type(), new Evaluator(List.of()).valueOf(node))
                : node;
    }

    /** The node's {@link Level} must be below a series. */
    public @Nullable Object valueOf(Ir node) {
        if (node instanceof Ir.Constant constant) {
            return constant.value();
        }
        if (node instanceof Ir.Input input) {
            return inputs.get(input.index());
        }
        if (node instanceof Ir.Read read) {
            Optional<Object> value = known.get(read.variable());
            if (value == null) {
                value = Optional.ofNullable(valueOf(read.variable().definition().orElseThrow()));
                known.put(read.variable(), value);
            }
            return value.orElse(null);
        }
        if (node instanceof Ir.If choice) {
            return valueOf(Math.abs(numberOf(choice.condition())) > 0 ? choice.then() : choice.otherwise());
        }
        if (node instanceof Ir.Call call) {
            List<@Nullable Object> arguments = new ArrayList<>();
            call.children().forEach(child -> arguments.add(valueOf(child)));
            try {
                return call.routine().apply(arguments);
            } catch (Fault fault) {
                throw call.place().problem(String.valueOf(fault.getMessage()));
            }
        }
        return valueOf(node.children().get(node.children().size() - 1));
    }

    public double numberOf(Ir node) {
        return (Double) Objects.requireNonNull(valueOf(node));
    }
}
