package org.candlebench.indicators.internal.pine.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Level;
import org.candlebench.indicators.internal.pine.program.Type;
import org.candlebench.indicators.internal.pine.program.Variable;
import org.candlebench.indicators.internal.pine.runtime.History;
import org.candlebench.indicators.internal.pine.runtime.Series;
import org.candlebench.indicators.internal.pine.syntax.Place;
import org.jspecify.annotations.Nullable;

/** The fields of a generated class. Everything is a field and nothing a local, so that any piece of code can be a method. */
final class Layout {
    private static final int MOST_FIELDS = 12_000;

    /** Up to this many earlier values are fields, and more are a {@link History}. */
    private static final int SHALLOW = 3;

    /** Gives a field its first value. */
    @FunctionalInterface
    interface Start {
        @Nullable
        Object value(Compiled.Setup setup);
    }

    record Slot(String name, Class<?> type) {}

    /** How a variable's earlier values are kept: in the fields of a chain, newest first, or else in a history. */
    record Memory(List<Slot> chain, @Nullable Slot history) {}

    private final List<Slot> slots = new ArrayList<>();
    private final List<Start> starts = new ArrayList<>();
    private final Map<Variable, Slot> variables = new HashMap<>();
    private final Map<Variable, List<Ir>> offsets = new HashMap<>();
    private final Map<Variable, Memory> memories = new HashMap<>();
    private final Map<Place, Integer> places = new LinkedHashMap<>();
    private boolean requests;

    Layout(Ir program) {
        program.forEach(node -> {
            requests |= node instanceof Ir.Request;
            if (node instanceof Ir.Past past) {
                offsets.computeIfAbsent(past.variable(), variable -> new ArrayList<>())
                        .add(past.offset());
            }
        });
    }

    static Class<?> classOf(Type type) {
        return type.isObject() ? Object.class : double.class;
    }

    Slot add(Class<?> type, Start start) {
        if (slots.size() == MOST_FIELDS) {
            throw Place.START.problem(
                    "With its functions written out at each call, the script has more than 12,000 variables; call them less often.");
        }
        slots.add(new Slot("f" + slots.size(), type));
        starts.add(start);
        return slots.get(slots.size() - 1);
    }

    Slot of(Variable variable) {
        return variables.computeIfAbsent(variable, each -> empty(each.type()));
    }

    Memory memoryOf(Variable variable) {
        return memories.computeIfAbsent(variable, this::remember);
    }

    /** The line number that stands for a place. */
    int line(Place place) {
        return Math.min(0xffff, places.computeIfAbsent(place, each -> places.size() + 1));
    }

    List<Slot> slots() {
        return slots;
    }

    Start start(String field) {
        return starts.get(Integer.parseInt(field.substring(1)));
    }

    List<Place> places() {
        return List.copyOf(places.keySet());
    }

    boolean hasRequests() {
        return requests;
    }

    private Slot empty(Type type) {
        return add(classOf(type), setup -> Ir.none(type).value());
    }

    private Memory remember(Variable variable) {
        List<Ir> asked = offsets.getOrDefault(variable, List.of());
        if (asked.isEmpty()
                || (!variable.isInLoop()
                        && asked.stream()
                                .allMatch(offset -> offset instanceof Ir.Constant && backOf(offset) <= SHALLOW))) {
            return new Memory(
                    Stream.generate(() -> empty(variable.type()))
                            .limit(asked.stream().mapToInt(Layout::backOf).max().orElse(0))
                            .toList(),
                    null);
        }
        // Earlier arrays are kept whole, so only a few can be.
        int deepest = variable.type().kind() == Type.Kind.ARRAY ? 100 : Series.DEEPEST;
        return new Memory(
                List.of(),
                add(
                        History.class,
                        setup -> new History(Math.min(
                                deepest,
                                asked.stream()
                                        .mapToInt(offset -> offset.level() == Level.SERIES
                                                ? deepest
                                                : Math.max(
                                                        1, (int) setup.inputs().numberOf(offset)))
                                        .max()
                                        .orElseThrow()))));
    }

    static int backOf(Ir constant) {
        return ((Double) Objects.requireNonNull(((Ir.Constant) constant).value())).intValue();
    }
}
