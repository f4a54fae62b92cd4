package org.candlebench.indicators.internal.strategy;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Routine;
import org.candlebench.indicators.internal.pine.program.Slicer;
import org.candlebench.indicators.internal.pine.program.Type;
import org.candlebench.indicators.internal.pine.program.Variable;

/** Which of some inputs each value of a program depends on, as bits, with two more bits for what else it takes. */
final class Dependencies {

    /** It reads the account or an array that changes, so it belongs to one cell. */
    static final long OWN = 1L << 63;

    /** It has state or reads the bars, so it takes more to work out than to look up. */
    static final long COSTLY = 1L << 62;

    static final long INPUTS = COSTLY - 1;

    private final List<Integer> inputs;

    /** Arrays can be aliased, so if any is changed, none is shared. */
    private final boolean changesArrays;

    private final Map<Variable, Long> variables = new HashMap<>();
    private final IdentityHashMap<Ir, Long> nodes = new IdentityHashMap<>();

    private long ofOrders;

    /** Bit {@code i} stands for the input at {@code i} in the list. */
    Dependencies(Ir body, List<Integer> inputs) {
        this.inputs = inputs;
        changesArrays = Piece.has(body, node -> Slicer.has(node, Routine.Effect.CHANGES_ARRAY));
        Map<Variable, Long> before;
        do {
            before = new HashMap<>(variables);
            visit(body, 0);
        } while (!before.equals(variables));
    }

    long ofOrders() {
        return ofOrders;
    }

    long of(Ir node) {
        return nodes.getOrDefault(node, OWN);
    }

    /** {@code guard} is what decides whether the node runs. */
    private long visit(Ir node, long guard) {
        long found = own(node);
        if (node instanceof Ir.Loop) {
            // Any part of a loop can decide how often the rest runs.
            found |= nodes.getOrDefault(node, 0L);
        }
        List<Ir> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            long inner = node instanceof Ir.Loop ? found : node instanceof Ir.If && i > 0 ? of(children.get(0)) : 0;
            found |= visit(children.get(i), guard | inner);
        }
        if (node instanceof Ir.Request request) {
            found |= visit(request.answer(), guard);
        }
        if (node instanceof Ir.Loop && nodes.getOrDefault(node, 0L) != found) {
            nodes.put(node, found);
            return visit(node, guard);
        }
        if (node instanceof Ir.Write write) {
            variables.merge(write.variable(), found | guard, (one, other) -> one | other);
        }
        ofOrders |= Slicer.has(node, Routine.Effect.ORDERS) ? found | guard : 0;
        nodes.put(node, found);
        return found;
    }

    private long own(Ir node) {
        if (node instanceof Ir.Input input) {
            return inputs.contains(input.index()) ? 1L << inputs.indexOf(input.index()) : 0;
        }
        if (node instanceof Ir.Read || node instanceof Ir.Past) {
            Variable variable = node instanceof Ir.Read read ? read.variable() : ((Ir.Past) node).variable();
            return (changesArrays && variable.type().kind() == Type.Kind.ARRAY ? OWN : 0)
                    | variables.getOrDefault(variable, 0L);
        }
        if (node instanceof Ir.Call call) {
            Routine.Effect effect = call.routine().effect();
            return (effect == Routine.Effect.NONE ? 0 : OWN)
                    | (call.routine().hasState() || call.routine().takesMachine() ? COSTLY : 0);
        }
        return node instanceof Ir.Loop || node instanceof Ir.Request ? COSTLY : 0;
    }
}
