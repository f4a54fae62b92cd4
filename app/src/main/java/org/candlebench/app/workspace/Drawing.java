package org.candlebench.app.workspace;

import org.jspecify.annotations.Nullable;

/**
 * A mark on a pane. It is tied to times and values, so it holds across zoom, timeframe, scale and reload.
 *
 * @param symbol empty outside a watchlist
 * @param pane the id of a study, or 0 for the prices
 * @param stop that of a position, which is entered at {@code from} and has its end and its target at {@code to}
 */
public record Drawing(
        long id, Kind kind, Anchor from, Anchor to, String text, String symbol, long pane, double stop, Style style) {
    /** Level and upright lines and notes use only their first anchor. */
    public enum Kind {
        HORIZONTAL_LINE,
        VERTICAL_LINE,
        TREND_LINE,
        RAY,
        RECTANGLE,
        FIBONACCI,
        POSITION,
        NOTE;

        public boolean hasTwoAnchors() {
            return this != HORIZONTAL_LINE && this != VERTICAL_LINE && this != NOTE;
        }
    }

    /** A time, in milliseconds since 1970 UTC, and a price. */
    public record Anchor(long time, double price) {}

    /**
     * How it is drawn.
     *
     * @param colour as #rrggbb; null for the theme's
     */
    public record Style(@Nullable String colour, int width) {
        public static final Style USUAL = new Style(null, 1);
        public static final int WIDEST = 4;
    }

    /** One on the prices, in the usual style. */
    public Drawing(long id, Kind kind, Anchor from, Anchor to, String text, String symbol) {
        this(id, kind, from, to, text, symbol, 0, 0, Style.USUAL);
    }

    /** A position's reward over its risk; NaN unless the stop and the target lie on either side of the entry. */
    public double rewardToRisk() {
        double ratio = (to.price - from.price) / (from.price - stop);
        return ratio > 0 && Double.isFinite(ratio) ? ratio : Double.NaN;
    }

    public Drawing withAnchors(Anchor first, Anchor second) {
        return new Drawing(id, kind, first, second, text, symbol, pane, stop, style);
    }

    public Drawing withText(String value) {
        return new Drawing(id, kind, from, to, value, symbol, pane, stop, style);
    }

    public Drawing withPane(long value) {
        return new Drawing(id, kind, from, to, text, symbol, value, stop, style);
    }

    public Drawing withStop(double value) {
        return new Drawing(id, kind, from, to, text, symbol, pane, value, style);
    }

    public Drawing withStyle(Style value) {
        return new Drawing(id, kind, from, to, text, symbol, pane, stop, value);
    }

    Drawing withId(long value) {
        return new Drawing(value, kind, from, to, text, symbol, pane, stop, style);
    }
}
