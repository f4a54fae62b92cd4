package org.candlebench.indicators.internal.pine.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A script's array. Numbers are boxed, and na is NaN for a number and null for a string. */
public final class Items extends State {
    public static final int LONGEST = 100_000;

    private List<@Nullable Object> own;
    /** The array that this is a slice of. */
    private @Nullable Items whole;

    private int start;
    private int length;

    /** Takes the list over. */
    public Items(List<@Nullable Object> items) {
        own = items;
    }

    public static Items of(Machine machine, Stream<?> items) {
        Items made = new Items(items.limit(LONGEST + 1L).collect(Collectors.toCollection(ArrayList::new)));
        requireShort(made.size());
        machine.allocate(24L * made.size());
        return made;
    }

    public static void requireShort(int size) {
        if (size > LONGEST || size < 0) {
            throw new Fault("An array holds from 0 to 100,000 items, and this one would hold "
                    + (size < 0 ? size : "more") + ".");
        }
    }

    /** A part that changes with this array, and changes it. */
    public Items slice(int from, int to) {
        if (from < 0 || from > to || to > size()) {
            throw new Fault(
                    "The slice from " + from + " to " + to + " does not lie in an array of " + size() + " items.");
        }
        Items slice = new Items(List.of());
        slice.whole = whole == null ? this : whole;
        slice.start = start + from;
        slice.length = to - from;
        return slice;
    }

    public int size() {
        return whole == null ? own.size() : length;
    }

    /** For reading and setting. Its size must be changed by {@link #insert} and {@link #remove}. */
    public List<@Nullable Object> list() {
        if (whole != null && start + length > whole.size()) {
            throw new Fault("This slice now reaches beyond its array.");
        }
        return whole == null ? own : whole.own.subList(start, start + length);
    }

    public void insert(int index, @Nullable Object item) {
        requireShort((whole == null ? this : whole).size() + 1);
        list().add(index == size() ? index : place(index), item);
        length++;
    }

    public @Nullable Object remove(int index) {
        Object item = list().remove(place(index));
        length--;
        return item;
    }

    /** Checks an index. One below 0 counts from the end. */
    public int place(int index) {
        if (index >= size() || index < -size()) {
            throw new Fault(
                    size() == 0
                            ? "The array is empty, so it has no such item."
                            : "The index " + index + " lies outside an array of " + size() + " items.");
        }
        return index < 0 ? index + size() : index;
    }

    @Override
    protected void copyParts(Copier copier) {
        super.copyParts(copier);
        own = new ArrayList<>(own);
    }

    @Override
    protected Stream<?> parts() {
        return Stream.concat(super.parts(), own.stream().filter(String.class::isInstance));
    }

    @Override
    protected long ownBytes() {
        return 64 + 24L * own.size();
    }
}
