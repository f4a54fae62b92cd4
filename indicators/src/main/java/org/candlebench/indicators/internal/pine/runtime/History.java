package org.candlebench.indicators.internal.pine.runtime;

import java.util.ArrayDeque;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a variable held at the end of each earlier bar on which it was declared. */
public final class History extends State {
    private final int depth;
    private Series numbers = new Series();
    private ArrayDeque<Object> objects = new ArrayDeque<>();
    private int lastBar = -1;

    public History(int depth) {
        this.depth = depth;
    }

    /** Called as the variable is declared, with the value that it still has. A loop declares it many times on one bar. */
    public void keep(double last, int bar) {
        if (bar != lastBar) {
            lastBar = bar;
            numbers.add(last, depth);
        }
    }

    public void keep(@Nullable Object last, int bar) {
        if (bar != lastBar) {
            lastBar = bar;
            objects.addFirst(last == null ? false : last);
            if (objects.size() > depth) {
                objects.removeLast();
            }
        }
    }

    public double get(double now, double offset) {
        int back = checked(offset);
        return back == 0 ? now : numbers.get(back - 1);
    }

    public @Nullable Object get(@Nullable Object now, double offset) {
        int back = checked(offset);
        return back == 0
                ? now
                : objects.stream()
                        .skip(back - 1L)
                        .findFirst()
                        .filter(value -> !(value instanceof Boolean))
                        .orElse(null);
    }

    @Override
    protected void copyParts(Copier copier) {
        super.copyParts(copier);
        objects = objects.isEmpty()
                ? new ArrayDeque<>(0)
                : objects.stream().map(copier::copy).collect(Collectors.toCollection(ArrayDeque::new));
    }

    @Override
    protected Stream<?> parts() {
        return Stream.concat(super.parts(), objects.stream());
    }

    /** An offset of na is one of 0. */
    private int checked(double offset) {
        int back = (int) offset;
        if (back < 0) {
            throw new Fault(
                    "A script cannot look " + -back + " bars into the future; the number in [] must be 0 or more.");
        }
        if (back > depth && back <= lastBar) {
            throw new Fault(
                    "A script can look back " + depth + " bars at most here, and this looks back " + back + ".");
        }
        return back;
    }
}
