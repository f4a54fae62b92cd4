package org.candlebench.indicators.internal.strategy;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.candlebench.indicators.internal.pine.builtin.Signals;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Level;
import org.candlebench.indicators.internal.pine.program.Type;
import org.candlebench.indicators.internal.pine.program.Variable;

/**
 * Finds when a cell's script need not run. Take one that remembers nothing but its crosses, and decides only by its position and
 * by how columns compare. If it placed no order on a bar, it places none on the next, until a comparison changes or an order fills.
 */
final class Lull {

    /** Two things that are compared: a column, and another or else, with -1, a level that follows from the inputs. */
    record Watch(int column, int other, Ir level) {}

    private static final Ir ZERO = Ir.number(Type.FLOAT, 0);
    private static final Set<String> COMPARISONS = Set.of("greater", "less", "atLeast", "atMost", "equal", "unequal");
    private static final Set<String> MOVING_WITH_PRICE = Set.of("equity", "openProfit", "defaultQuantity");

    private final Set<Watch> watches = new LinkedHashSet<>();
    private final Map<Variable, Integer> columns = new HashMap<>();
    private final Set<Variable> moving = new HashSet<>();
    private boolean possible = true;

    private Lull() {}

    /** Empty if the script must run on every bar. */
    static Optional<List<Watch>> watchesOf(Ir body) {
        Lull lull = new Lull();
        lull.isSteady(body, false);
        return Optional.of(List.copyOf(lull.watches)).filter(any -> lull.possible);
    }

    /** Whether a node's value stays the same through a lull. */
    private boolean isSteady(Ir node, boolean guarded) {
        if (node.level() != Level.SERIES) {
            return true;
        }
        if (node instanceof Ir.Read read) {
            return !moving.contains(read.variable());
        }
        if (node instanceof Ir.Call call) {
            return isSteadyCall(call, guarded);
        }
        if (node instanceof Ir.If choice) {
            require(isSteadyTruth(choice.condition(), guarded));
            boolean steady = isSteady(choice.then(), true);
            return isSteady(choice.otherwise(), true) && steady;
        }
        if (node instanceof Ir.Write write) {
            require(write.mode() != Ir.Write.Mode.ONCE
                    && (write.mode() == Ir.Write.Mode.DECLARE || !columns.containsKey(write.variable())));
            if (!(write.variable().type().equals(Type.BOOL)
                    ? isSteadyTruth(write.value(), guarded)
                    : isSteady(write.value(), guarded))) {
                moving.add(write.variable());
            }
            columnOf(write.value()).stream()
                    .filter(any -> write.mode() == Ir.Write.Mode.DECLARE)
                    .forEach(column -> columns.put(write.variable(), column));
            return true;
        }
        require(node instanceof Ir.Block);
        boolean steady = true;
        for (Ir step : node.children()) {
            steady = isSteady(step, guarded);
        }
        return steady;
    }

    /** Not {@code possible &= ...}, which reads the field before a nested call can clear it. */
    private void require(boolean condition) {
        possible = possible && condition;
    }

    private boolean isSteadyCall(Ir.Call call, boolean guarded) {
        Method method = call.routine().method();
        boolean cross = method.getDeclaringClass() == Signals.Crossover.class
                || method.getDeclaringClass() == Signals.Cross.class;
        boolean steady = Sharing.columnOf(call).isEmpty() && !MOVING_WITH_PRICE.contains(method.getName());
        for (Ir argument : call.children()) {
            steady &=
                    argument.type().equals(Type.BOOL) ? isSteadyTruth(argument, guarded) : isSteady(argument, guarded);
        }
        if (cross || COMPARISONS.contains(method.getName())) {
            steady = (steady && !cross)
                    || watch(call.children().get(0), call.children().get(1));
        }
        require(!call.routine().hasState() || (cross && steady && !guarded));
        return steady;
    }

    private boolean isSteadyTruth(Ir node, boolean guarded) {
        return isSteady(node, guarded) || (node.type().equals(Type.BOOL) && watch(node, ZERO));
    }

    private boolean watch(Ir left, Ir right) {
        OptionalInt one = columnOf(left);
        OptionalInt other = columnOf(right);
        if (one.isPresent() && other.isPresent()) {
            watches.add(new Watch(
                    Math.min(one.getAsInt(), other.getAsInt()), Math.max(one.getAsInt(), other.getAsInt()), ZERO));
            return true;
        }
        Ir level = one.isPresent() ? right : left;
        boolean watchable = (one.isPresent() || other.isPresent()) && level.level() != Level.SERIES;
        if (watchable) {
            watches.add(new Watch(one.orElseGet(other::getAsInt), -1, level));
        }
        return watchable;
    }

    private OptionalInt columnOf(Ir node) {
        if (node instanceof Ir.Block && node.type().isValue()) {
            return columnOf(node.children().get(node.children().size() - 1));
        }
        return node instanceof Ir.Read read && columns.containsKey(read.variable())
                ? OptionalInt.of(columns.getOrDefault(read.variable(), 0))
                : Sharing.columnOf(node);
    }
}
