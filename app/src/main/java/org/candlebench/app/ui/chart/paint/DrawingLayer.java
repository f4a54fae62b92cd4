package org.candlebench.app.ui.chart.paint;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.workspace.Drawing;

/** Paints the user's drawings. */
public record DrawingLayer(List<Drawing> drawings, long selected, BarSeries bars) implements Layer {
    static final double HANDLE = 4;
    static final double NOTE_PADDING = 6;
    public static final double NOTE_HEIGHT = 22;

    /** A line's ends may lie millions of pixels away, which the rasteriser cannot take. */
    static void strokeClipped(Frame frame, double x1, double y1, double x2, double y2) {
        double from = Math.max(-1, Math.min(frame.width + 1, x1));
        double to = Math.max(-1, Math.min(frame.width + 1, x2));
        double slope = x1 == x2 ? 0 : (y2 - y1) / (x2 - x1);
        frame.graphics.strokeLine(from, y1 + slope * (from - x1), to, y2 + slope * (to - x2));
    }

    public static double noteWidth(Drawing note) {
        return Theme.widthOf(note.text(), Theme.SMALL) + 2 * NOTE_PADDING;
    }

    @Override
    public void paint(Frame frame) {
        for (Drawing drawing : drawings) {
            double x1 = frame.x(bars.slotAt(drawing.from().time()) + 0.5);
            double x2 = frame.x(bars.slotAt(drawing.to().time()) + 0.5);
            double y1 = frame.y(drawing.from().price());
            double y2 = frame.y(drawing.to().price());
            if (!Double.isNaN(y1 + y2)) {
                paint(frame, drawing, x1, y1, x2, y2);
            }
        }
    }

    private void paint(Frame frame, Drawing drawing, double x1, double y1, double x2, double y2) {
        GraphicsContext graphics = frame.graphics;
        Color colour = frame.palette.drawing();
        graphics.setStroke(colour);
        graphics.setFill(colour);
        graphics.setLineWidth(1.5);
        switch (drawing.kind()) {
            case HORIZONTAL_LINE -> frame.column(0, frame.width, y1, y1);
            case TREND_LINE -> strokeClipped(frame, x1, y1, x2, y2);
            case RECTANGLE -> box(frame, Math.min(x1, x2), Math.max(x1, x2), y1, y2, Palette.translucent(colour, 0.08));
            case NOTE -> {
                box(
                        frame,
                        x1,
                        x1 + noteWidth(drawing),
                        y1 - NOTE_HEIGHT / 2,
                        y1 + NOTE_HEIGHT / 2,
                        frame.palette.grid());
                frame.text(drawing.text(), x1 + NOTE_PADDING, y1, colour, TextAlignment.LEFT);
            }
        }
        if (drawing.id() == selected) {
            handle(frame, drawing.kind() == Drawing.Kind.HORIZONTAL_LINE ? frame.width / 2 : x1, y1);
            if (drawing.kind().hasTwoAnchors()) {
                handle(frame, x2, y2);
            }
        }
    }

    private static void box(Frame frame, double leftX, double rightX, double y1, double y2, Color fill) {
        double left = frame.floor(Math.max(-2, leftX));
        double breadth = frame.floor(Math.min(frame.width + 2, rightX)) - left;
        if (breadth >= 0) {
            frame.graphics.setFill(fill);
            frame.column(left, breadth, y1, y2);
            frame.graphics.setFill(frame.palette.drawing());
            frame.column(left, breadth + frame.hairline(), y1, y1);
            frame.column(left, breadth + frame.hairline(), y2, y2);
            frame.column(left, frame.hairline(), y1, y2);
            frame.column(left + breadth, frame.hairline(), y1, y2);
        }
    }

    private static void handle(Frame frame, double x, double y) {
        frame.graphics.setFill(frame.palette.background());
        frame.graphics.fillOval(x - HANDLE, y - HANDLE, 2 * HANDLE, 2 * HANDLE);
        frame.graphics.setStroke(frame.palette.bullish());
        frame.graphics.strokeOval(x - HANDLE, y - HANDLE, 2 * HANDLE, 2 * HANDLE);
    }
}
