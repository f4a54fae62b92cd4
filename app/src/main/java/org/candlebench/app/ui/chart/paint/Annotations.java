package org.candlebench.app.ui.chart.paint;

import java.util.List;
import java.util.function.Predicate;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.session.Search;
import org.candlebench.app.session.Track;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.TradeOverlay;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.indicators.Zone;
import org.candlebench.indicators.sweep.Account;

/** Layers that say something about the bars: shaded stretches, zones and trades. */
public final class Annotations {
    private static final int MOST_TRADES = 400;

    private Annotations() {}

    /** Shades from a bar to the right edge, and names the stretch. */
    public static Layer shade(int firstBar, Color colour, String label) {
        return frame -> {
            double left = Math.max(0, frame.floor(frame.x(firstBar)));
            if (left < frame.width) {
                frame.graphics.setFill(Palette.translucent(colour, 0.075));
                frame.graphics.fillRect(left, 0, frame.width - left, frame.height);
                frame.graphics.setFill(Palette.translucent(colour, 0.6));
                frame.column(left, left > 0 ? frame.hairline() : 0, 0, frame.height);
                frame.text(label, frame.width - 8, frame.height - 10, colour, TextAlignment.RIGHT);
            }
        };
    }

    /** Shades the bars before one, and names the stretch if there is room. */
    public static Layer shadeUpTo(int endBar, Color colour, String label) {
        return frame -> {
            frame.span(0, endBar, 0, frame.height, Palette.translucent(colour, 0.16));
            double right = Math.min(frame.width, frame.x(endBar));
            if (right - Math.max(0, frame.x(0)) > Theme.widthOf(label, Theme.SMALL) + 8) {
                frame.text(label, right - 4, frame.height - 10, colour, TextAlignment.RIGHT);
            }
        };
    }

    /** A dashed upright at a bar's left edge, with a name at its foot. */
    public static Layer flag(int bar, Color colour, String label) {
        return frame -> {
            double x = frame.floor(frame.x(bar));
            if (x >= 0 && x < frame.width) {
                frame.graphics.setFill(colour);
                for (double y = 0; y < frame.height; y += 8) {
                    frame.column(x, frame.hairline(), y, y + 4);
                }
                frame.text(label, x + 5, 0.8 * frame.height, colour, TextAlignment.LEFT);
            }
        };
    }

    /** Each zone as a box from its date to the latest bar. */
    public static Layer zones(List<Zone> zones, int bars) {
        return frame -> zones.forEach(zone -> {
            double left = Math.max(0, frame.floor(frame.x((double) zone.bar())));
            double breadth = Math.min(frame.width, frame.floor(frame.x(bars))) - left;
            Color colour = zone.bullish() ? frame.palette.bullish() : frame.palette.bearish();
            if (breadth > 0) {
                frame.graphics.setFill(Palette.translucent(colour, 0.16));
                frame.column(left, breadth, frame.y(zone.low()), frame.y(zone.high()));
                frame.graphics.setFill(Palette.translucent(colour, 0.45));
                frame.column(left, breadth, frame.y(zone.low()), frame.y(zone.low()));
                frame.column(left, breadth, frame.y(zone.high()), frame.y(zone.high()));
            }
        });
    }

    /** A level of each bar, as a dash across it. */
    public static Layer levels(Track levels, Color colour) {
        return frame -> {
            frame.graphics.setFill(colour);
            for (int slot = 0; !frame.isDense() && slot < frame.slots; slot++) {
                double y = frame.y(levels.get(frame.from(slot)));
                frame.bodyColumn(slot, y, y + 2 * frame.hairline());
            }
        };
    }

    /** Each trade as a line from its entry, a disc marked L or S, to its exit, a square. */
    public static Layer trades(TradeOverlay overlay) {
        List<Account.Trade> trades = overlay.trades();
        return frame -> {
            int first = firstWhere(trades, trade -> frame.x(overlay.lastBar(trade) + 1) > 0);
            int end = firstWhere(trades, trade -> frame.x(trade.entry()) > frame.width);
            if (end - first <= MOST_TRADES) {
                trades.subList(first, Math.max(first, end)).forEach(trade -> paintTrade(frame, trade, overlay));
            }
        };
    }

    private static void paintTrade(Frame frame, Account.Trade trade, TradeOverlay overlay) {
        GraphicsContext graphics = frame.graphics;
        double entryX = frame.x(trade.entry() + 0.5);
        double entryY = frame.y(trade.entryPrice());
        double exitX = frame.x(overlay.lastBar(trade) + 0.5);
        double exitY = frame.y(overlay.lastPrice(trade));
        if (Double.isNaN(entryY + exitY)) {
            return;
        }
        graphics.setStroke(Palette.translucent(frame.palette.text(), 0.7));
        graphics.setLineWidth(1);
        DrawingLayer.strokeClipped(frame, entryX, entryY, exitX, exitY);
        double radius = frame.spacing < 2 ? 3 : 7;
        if (!trade.isOpen()) {
            graphics.setFill(frame.palette.text());
            graphics.fillRect(exitX - radius / 2, exitY - radius / 2, radius, radius);
        }
        graphics.setFill(trade.side() > 0 ? frame.palette.bullish() : frame.palette.bearish());
        graphics.fillOval(entryX - radius, entryY - radius, 2 * radius, 2 * radius);
        if (radius > 3) {
            frame.text(
                    trade.side() > 0 ? Texts.of("trade.long_mark") : Texts.of("trade.short_mark"),
                    entryX,
                    entryY,
                    frame.palette.background(),
                    TextAlignment.CENTER);
        }
    }

    private static int firstWhere(List<Account.Trade> trades, Predicate<Account.Trade> test) {
        return Search.firstWhere(trades.size(), index -> test.test(trades.get(index)));
    }
}
