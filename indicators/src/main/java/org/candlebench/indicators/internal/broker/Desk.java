package org.candlebench.indicators.internal.broker;

import java.util.List;
import java.util.stream.Stream;

/** Takes a strategy's orders into the book. */
public final class Desk {
    private static final int EXITS_BEFORE_PRUNING = 32;

    long serial;
    int calls;

    /** The closes that need not wait for the next bar. */
    List<Order> immediate = List.of();

    private final Conditions conditions;
    private final Position position;
    private final Filler filler;
    private final Book book;
    private final boolean fillsOnClose;
    private boolean hasHadOrders;

    Desk(Conditions conditions, Filler filler, Book book) {
        this.conditions = conditions;
        this.filler = filler;
        this.book = book;
        position = filler.position;
        fillsOnClose = conditions.has(Conditions.Option.FILLS_ON_CLOSE);
    }

    /** Opens or adds to a position, within the pyramiding, and closes an opposite one. A quantity of NaN is the default size. */
    public void entry(String id, int side, double quantity, double limit, double stop, Group group) {
        count();
        if (position.side() != side
                || position.openCount() < conditions.pyramiding()
                || side * expectedSize() < side * position.size()) {
            place(Order.Kind.ENTRY, id, side, quantity, limit, stop, group);
        }
    }

    /** Buys or sells a quantity, whatever the position. */
    public void order(String id, int side, double quantity, double limit, double stop, Group group) {
        count();
        place(Order.Kind.PLAIN, id, side, quantity, limit, stop, group);
    }

    /** The exit of an id, to be given its levels and then {@linkplain #place(Exit) placed}. An empty {@code entryId} stands for all entries. */
    public Exit exit(String id, String entryId) {
        for (int i = 0; i < book.exits.size(); i++) {
            Exit exit = book.exits.get(i);
            if (exit.id.equals(id) && exit.entryId.equals(entryId)) {
                return exit;
            }
        }
        return addExit(id, entryId);
    }

    /** A stop may move on every bar, so this only narrows the floor and the ceiling. They are found anew when a price reaches one. */
    public void place(Exit exit) {
        calls++;
        exit.bar = filler.bar;
        exit.positionNumber = position.side() == 0 ? -2 : position.number;
        book.include(exit, position);
        book.changed |= fillsOnClose || position.lots.size() > 4;
    }

    /** Closes the entries of an id at the market: a quantity, or else a percentage, or else all. */
    public void close(String entryId, double quantity, double percent, boolean immediately) {
        count();
        double held = position.side() == 0 ? 0 : position.unclaimed(entryId);
        if (held > 0) {
            placeClose(
                    Order.Kind.CLOSE,
                    entryId,
                    !Double.isNaN(quantity) ? Math.abs(quantity) : Double.isNaN(percent) ? held : held * percent / 100,
                    immediately);
        }
    }

    public void closeAll(boolean immediately) {
        calls++;
        if (position.side() != 0) {
            placeClose(Order.Kind.CLOSE_ALL, "", Math.abs(position.size()), immediately);
        }
    }

    public void cancel(String id) {
        count();
        book.changed |=
                book.orders.removeIf(order -> !order.closes() && order.id().equals(id));
        book.changed |= book.exits.removeIf(exit -> exit.id.equals(id));
    }

    public void cancelAll() {
        calls++;
        book.orders.removeIf(order -> !order.closes());
        book.exits.clear();
        book.changed = true;
    }

    /** The size of an order that names none, at a price. A share of the equity includes its commission. */
    public double defaultQuantity(double at) {
        boolean perOrder = conditions.commission() == Conditions.Commission.CASH_PER_ORDER;
        return switch (conditions.sizing()) {
            case FIXED -> conditions.size();
            case CASH -> conditions.size() / Math.abs(at);
            case PERCENT_OF_EQUITY ->
                (position.equity(filler.price) * conditions.size() / 100 - (perOrder ? conditions.rate() : 0))
                        / (Math.abs(at) + (perOrder ? 0 : conditions.feePerUnit(1, at)));
        };
    }

    public Risk risk() {
        calls++;
        return filler.risk;
    }

    /** Goes up with every call that could place, move or cancel an order. */
    public int calls() {
        return calls;
    }

    public boolean hasHadOrders() {
        return hasHadOrders;
    }

    /** The side once the waiting market orders have filled, where the strategy may take that side. */
    public int expectedSide() {
        double size = expectedSize();
        int side = Math.abs(size) <= 1e-9 * Math.abs(position.size()) ? 0 : (int) Math.signum(size);
        boolean barred =
                (side < 0 && conditions.has(Conditions.Option.LONG_ONLY)) || filler.risk.allowed(side, 1, 0) <= 0;
        return side != position.side() && barred ? 0 : side;
    }

    /** The position once the waiting market orders have filled. */
    private double expectedSize() {
        double size = position.size();
        for (int i = 0; i < book.orders.size(); i++) {
            Order order = book.orders.get(i);
            double opposite = Math.max(0, -order.side() * size);
            if (order.isMarket()) {
                size += order.side()
                        * (order.closes()
                                ? Math.min(opposite, order.quantity())
                                : order.quantity() + (order.kind() == Order.Kind.ENTRY ? opposite : 0));
            }
        }
        return size;
    }

    private void place(Order.Kind kind, String id, int side, double quantity, double limit, double stop, Group group) {
        if (filler.bar < conditions.warmUp()) {
            return;
        }
        hasHadOrders = true;
        double expected =
                !Double.isNaN(limit) ? limit : Double.isNaN(stop) ? conditions.slipped(filler.price, side) : stop;
        double units = Double.isNaN(quantity) ? defaultQuantity(expected) : quantity;
        if (!(units > 0 && units < Double.POSITIVE_INFINITY)
                || filler.risk.isHalted(filler.date)
                || !filler.affords(
                        side,
                        kind == Order.Kind.ENTRY ? units : units + Math.min(0, side * position.size()),
                        expected,
                        position.equity(filler.price))) {
            return;
        }
        int at = indexOf(id, false);
        Order old = at < 0 ? null : book.orders.remove(at);
        book.orders.add(new Order(
                kind,
                id,
                side,
                units,
                Math.max(0, -side * expectedSize()),
                conditions.onTick(limit, -side),
                conditions.onTick(stop, side),
                group,
                old == null ? filler.bar : old.bar(),
                ++serial));
        book.changed = true;
    }

    /** Notes a call that looks through the book. */
    private void count() {
        calls++;
        book.countWork(position);
    }

    private Exit addExit(String id, String entryId) {
        book.countWork(position);
        if (book.exits.size() % EXITS_BEFORE_PRUNING == EXITS_BEFORE_PRUNING - 1) {
            book.prune(position, filler.bar);
        }
        Exit exit = new Exit(id, entryId, ++serial);
        book.exits.add(exit);
        return exit;
    }

    private void placeClose(Order.Kind kind, String id, double quantity, boolean immediately) {
        Order order = new Order(
                kind, id, -position.side(), quantity, 0, Double.NaN, Double.NaN, Group.NONE, filler.bar, ++serial);
        int at = indexOf(id, true);
        if (at >= 0) {
            book.orders.remove(at);
        }
        book.orders.add(order);
        immediate = immediately
                ? Stream.concat(immediate.stream(), Stream.of(order)).toList()
                : immediate;
        book.changed = true;
    }

    private int indexOf(String id, boolean closes) {
        for (int i = 0; i < book.orders.size(); i++) {
            if (book.orders.get(i).closes() == closes && book.orders.get(i).id().equals(id)) {
                return i;
            }
        }
        return -1;
    }
}
