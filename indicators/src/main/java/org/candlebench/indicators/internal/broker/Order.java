package org.candlebench.indicators.internal.broker;

/**
 * A waiting order, other than an {@link Exit}.
 *
 * @param id for a close, that of the entries that it closes
 * @param side 1 buys and -1 sells
 * @param reversal the opposite position that an entry expected when it was placed
 * @param limit NaN for none, as is {@code stop}
 * @param bar when an order of this id was first placed
 * @param serial orders at one price fill in this order
 */
record Order(
        Kind kind,
        String id,
        int side,
        double quantity,
        double reversal,
        double limit,
        double stop,
        Group group,
        int bar,
        long serial) {

    enum Kind {
        ENTRY,
        PLAIN,
        CLOSE,
        CLOSE_ALL
    }

    boolean isMarket() {
        return Double.isNaN(limit) && Double.isNaN(stop);
    }

    boolean closes() {
        return kind == Kind.CLOSE || kind == Kind.CLOSE_ALL;
    }

    /** The price at which something happens to it; any price is past a market order's. */
    double level(Conditions conditions) {
        return isMarket()
                ? side * Double.MAX_VALUE
                : Double.isNaN(stop) ? limit - side * conditions.limitCheck() * conditions.tick() : stop;
    }

    /** Whether the price must rise (1) or fall (-1) to its level. */
    int approach() {
        return Double.isNaN(stop) ? -side : side;
    }

    Order with(double otherQuantity, double otherStop) {
        return new Order(kind, id, side, otherQuantity, reversal, limit, otherStop, group, bar, serial);
    }
}
