package org.candlebench.indicators.internal.pine.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.candlebench.indicators.internal.pine.program.Routine.Effect;

/** Cuts a program down to what some of its effects need, such as its orders, or the value that a request asks for. */
public final class Slicer {
    private final Predicate<Ir> wanted;
    private final Set<Variable> needed = new HashSet<>();
    /** Arrays can be aliased, so a program that reads one keeps every change to any. */
    private boolean readsArrays;

    private Slicer(Predicate<Ir> wanted) {
        this.wanted = wanted;
    }

    /** {@code wanted} is asked of stores and calls. */
    public static Ir keep(Ir program, Predicate<Ir> wanted) {
        Slicer slicer = new Slicer(wanted);
        while (true) {
            int before = slicer.needed.size();
            Ir kept = slicer.effectsOf(program);
            if (slicer.needed.size() == before) {
                return kept;
            }
        }
    }

    /** Whether a node places an order or stops the script. */
    public static boolean acts(Ir node) {
        return has(node, Effect.ORDERS) || has(node, Effect.STOPS);
    }

    public static boolean has(Ir node, Effect effect) {
        return node instanceof Ir.Call call && call.routine().effect() == effect;
    }

    /** The program that runs on a request's own timeframe. There the request is answered on every bar, whatever guards it. */
    public static Ir answering(Ir program, Ir.Request request) {
        Ir handBack = request.answer().children().get(1);
        return keep(exposing(program, request).orElse(Ir.nothing()), handBack::equals);
    }

    /** Empty if the request does not lie in the node. */
    private static Optional<Ir> exposing(Ir node, Ir.Request request) {
        if (node instanceof Ir.Request found) {
            if (found.id() == request.id()) {
                return Optional.of(Ir.sequence(List.of(request.answer(), Ir.none(node.type()))));
            }
            Optional<Ir> within = exposing(found.answer(), request);
            if (within.isPresent()) {
                return Optional.of(Ir.sequence(List.of(within.orElseThrow(), Ir.none(node.type()))));
            }
        }
        List<Ir> children = new ArrayList<>(node.children());
        for (int i = 0; i < children.size(); i++) {
            Optional<Ir> exposed = exposing(children.get(i), request);
            if (exposed.isPresent()) {
                children.set(i, exposed.orElseThrow());
                return Optional.of(
                        node instanceof Ir.If && i > 0
                                ? new Ir.Block(node.type(), List.of(children.get(i)))
                                : node.with(children));
            }
        }
        return Optional.empty();
    }

    /** The node without its value, or {@link Ir#nothing}. */
    private Ir effectsOf(Ir node) {
        if (node instanceof Ir.Write write) {
            return needed.contains(write.variable()) ? valueOf(node) : effectsOf(write.value());
        }
        if (node instanceof Ir.Jump || wanted.test(node) || (readsArrays && has(node, Effect.CHANGES_ARRAY))) {
            return valueOf(node);
        }
        if (node instanceof Ir.If choice) {
            Ir then = effectsOf(choice.then());
            Ir otherwise = effectsOf(choice.otherwise());
            return isNothing(then) && isNothing(otherwise)
                    ? effectsOf(choice.condition())
                    : new Ir.If(Type.VOID, valueOf(choice.condition()), then, otherwise);
        }
        if (node instanceof Ir.Loop loop) {
            Ir body = effectsOf(loop.body());
            Ir step = effectsOf(loop.step());
            return onlyJumps(body) && isNothing(step) && isNothing(effectsOf(loop.condition()))
                    ? Ir.nothing()
                    : new Ir.Loop(loop.place(), valueOf(loop.condition()), body, step);
        }
        List<Ir> kept = effectsOf(node.children());
        return kept.isEmpty() ? Ir.nothing() : new Ir.Block(Type.VOID, kept);
    }

    /** From the last to the first, so that most variables are found to be needed in one round. */
    private List<Ir> effectsOf(List<Ir> steps) {
        Deque<Ir> kept = new ArrayDeque<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Ir step = effectsOf(steps.get(i));
            if (!isNothing(step)) {
                kept.addFirst(step);
            }
        }
        return new ArrayList<>(kept);
    }

    private Ir valueOf(Ir node) {
        if (node.type().isValue() && node.level() != Level.SERIES) {
            return node;
        }
        if (node instanceof Ir.Read || node instanceof Ir.Past) {
            needed.add(node instanceof Ir.Read read ? read.variable() : ((Ir.Past) node).variable());
            readsArrays |= node.type().kind() == Type.Kind.ARRAY;
        }
        List<Ir> children = node.children();
        if (node instanceof Ir.Block) {
            Ir last = valueOf(children.get(children.size() - 1));
            List<Ir> kept = effectsOf(children.subList(0, children.size() - 1));
            kept.add(last);
            return node.with(kept);
        }
        return node.with(children.stream().map(this::valueOf).toList());
    }

    private static boolean isNothing(Ir node) {
        return node instanceof Ir.Block && node.children().isEmpty();
    }

    private static boolean onlyJumps(Ir body) {
        boolean[] acts = {false};
        body.forEach(node -> acts[0] |= node instanceof Ir.Write
                || node instanceof Ir.Store
                || (node instanceof Ir.Call call && call.routine().effect() != Effect.NONE));
        return !acts[0];
    }
}
