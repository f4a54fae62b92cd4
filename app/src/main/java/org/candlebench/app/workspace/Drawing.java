package org.candlebench.app.workspace;

/** A mark on the price pane. It is tied to times and prices, so it holds across zoom, timeframe, scale and reload. Outside a watchlist its symbol is empty. */
public record Drawing(long id, Kind kind, Anchor from, Anchor to, String text, String symbol) {

    /** A horizontal line and a note use only their first anchor. */
    public enum Kind {
        HORIZONTAL_LINE,
        TREND_LINE,
        RECTANGLE,
        NOTE;

        public boolean hasTwoAnchors() {
            return this == TREND_LINE || this == RECTANGLE;
        }
    }

    /** A time, in milliseconds since 1970 UTC, and a price. */
    public record Anchor(long time, double price) {}

    public Drawing withAnchors(Anchor first, Anchor second) {
        return new Drawing(id, kind, first, second, text, symbol);
    }

    Drawing withId(long value) {
        return new Drawing(value, kind, from, to, text, symbol);
    }

    public Drawing withText(String value) {
        return new Drawing(id, kind, from, to, value, symbol);
    }
}
