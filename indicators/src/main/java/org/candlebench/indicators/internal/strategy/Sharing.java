package org.candlebench.indicators.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.candlebench.indicators.internal.pine.builtin.Library;
import org.candlebench.indicators.internal.pine.program.Evaluator;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Level;
import org.candlebench.indicators.internal.pine.program.Routine;
import org.candlebench.indicators.internal.pine.program.Slicer;
import org.candlebench.indicators.internal.pine.program.Type;
import org.candlebench.indicators.internal.pine.program.Variable;
import org.candlebench.indicators.internal.pine.syntax.Place;

/**
 * Splits a strategy for a sweep. A series that runs on every bar, and depends on the bars and on only some of the axes, becomes a
 * column. One machine works it out for all the cells that agree on those axes, and each cell's own machine reads it.
 */
final class Sharing {

    /**
     * The columns that depend on the same axes.
     *
     * @param axes bit {@code i} stands for axis {@code i}
     */
    record Source(long axes, List<Integer> columns, Piece piece) {}

    private static final Routine COLUMN = routine("#column");
    private static final Routine SHARE = routine("#share");

    final Piece own;
    final List<Source> sources = new ArrayList<>();
    final int columns;

    /** What a cell must watch to know that it can pass a bar over; empty if it must run on each. */
    final Optional<List<Lull.Watch>> watches;

    private final Dependencies dependencies;
    private final long allAxes;

    /** Each column's axes. */
    private final List<Long> found = new ArrayList<>();

    /** {@code inputs} has each axis's input. */
    Sharing(Ir program, List<Integer> inputs) {
        dependencies = new Dependencies(program, inputs);
        allAxes = (1L << inputs.size()) - 1;

        own = new Piece(Slicer.keep(rewrite(program, true), Slicer::acts));
        Map<Long, List<Integer>> read = new TreeMap<>();
        own.body.forEach(node -> columnOf(node, COLUMN)
                .ifPresent(column -> read.computeIfAbsent(found.get(column), axes -> new ArrayList<>())
                        .add(column)));
        columns = found.size();
        watches = own.readsBars || own.isHeavy ? Optional.empty() : Lull.watchesOf(own.body);
        found.clear();
        Ir sharing = rewrite(program, false);
        read.forEach((axes, wanted) -> sources.add(new Source(
                axes,
                wanted,
                new Piece(Slicer.keep(
                        sharing, node -> columnOf(node, SHARE).stream().anyMatch(wanted::contains))))));
    }

    /** A shared node is kept beside its column, for the slicer to drop unless something needs what it writes. */
    private Ir rewrite(Ir node, boolean reading) {
        if (node.level() != Level.SERIES
                || node instanceof Ir.Loop
                || (node instanceof Ir.Write write && write.mode() == Ir.Write.Mode.ONCE)) {
            return node;
        }
        List<Ir> children = new ArrayList<>(node.children());
        for (int i = 0; i < (node instanceof Ir.If ? 1 : children.size()); i++) {
            children.set(i, rewrite(children.get(i), reading));
        }
        Ir rewritten = node.with(children);
        if (!isShared(node)) {
            return rewritten;
        }
        Ir column = Ir.number(Type.INT, found.size());
        found.add(dependencies.of(node) & Dependencies.INPUTS);
        Variable value = new Variable(node.type(), false, null);
        Ir write = new Ir.Write(value, Ir.Write.Mode.DECLARE, rewritten);
        return Ir.sequence(
                reading
                        ? List.of(write, new Ir.Call(Place.START, node.type(), COLUMN, List.of(column), false))
                        : List.of(
                                write,
                                new Ir.Call(Place.START, Type.VOID, SHARE, List.of(column, new Ir.Read(value)), false),
                                new Ir.Read(value)));
    }

    private boolean isShared(Ir node) {
        long needs = dependencies.of(node);
        // A variable that keeps its first value is shared where it is written.
        boolean written =
                node instanceof Ir.Read read && read.variable().definition().isPresent();
        return !written
                && node.type().isNumber()
                && (needs & Dependencies.OWN) == 0
                && (needs & Dependencies.COSTLY) != 0
                && (needs & Dependencies.INPUTS) != allAxes;
    }

    /** The column that a node reads, if it does. */
    static OptionalInt columnOf(Ir node) {
        return columnOf(node, COLUMN);
    }

    private static OptionalInt columnOf(Ir node, Routine routine) {
        return node instanceof Ir.Call call && call.routine().equals(routine)
                ? OptionalInt.of(
                        (int) new Evaluator(List.of()).numberOf(call.children().get(0)))
                : OptionalInt.empty();
    }

    private static Routine routine(String name) {
        return Objects.requireNonNull(Library.functions(name).get(0).routine());
    }
}
