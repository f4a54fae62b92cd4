package org.candlebench.app.ui.chart.paint;

import java.util.List;
import java.util.function.DoubleFunction;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.workspace.Drawing;

/** Paints the user's drawings. {@code format} writes a value of their pane. */
public record DrawingLayer(List<Drawing> drawings, long selected, BarSeries bars, DoubleFunction<String> format)
        implements Layer {
    private static final double HANDLE = 4;
    private static final double TEXT_HEIGHT = 13;
    private static final double LEAST_WIDTH_FOR_WORDS = 80;

    /** A line's ends may lie millions of pixels away, which the rasteriser cannot take. */
    static void strokeClipped(Frame frame, double x1, double y1, double x2, double y2) {
        double from = Math.max(-1, Math.min(frame.width + 1, x1));
        double to = Math.max(-1, Math.min(frame.width + 1, x2));
        double slope = x1 == x2 ? 0 : (y2 - y1) / (x2 - x1);
        frame.graphics.strokeLine(from, y1 + slope * (from - x1), to, y2 + slope * (to - x2));
    }

    public static Color colourOf(Drawing drawing, Palette palette) {
        String own = drawing.style().colour();
        return own == null ? palette.drawing() : Color.web(own);
    }

    /** What a position box says at its target, its entry and its stop. */
    public static List<String> wordsOf(Drawing position, DoubleFunction<String> format) {
        double entry = position.from().price();
        double side = Math.signum(position.to().price() - entry);
        DoubleFunction<String> gain =
                price -> entry > 0 ? Formats.signedPercent(side * (price / entry - 1), 2) : Formats.NONE;
        return List.of(
                Texts.of(
                        "drawing.target_at",
                        format.apply(position.to().price()),
                        gain.apply(position.to().price())),
                Texts.of(
                        "drawing.entry_at",
                        side < 0 ? Texts.of("trade.short") : Texts.of("trade.long"),
                        format.apply(entry),
                        Formats.fixed(position.rewardToRisk(), 2)),
                Texts.of("drawing.stop_at", format.apply(position.stop()), gain.apply(position.stop())));
    }

    @Override
    public void paint(Frame frame) {
        for (Drawing drawing : drawings) {
            Figure figure = Figure.of(drawing, bars, slot -> frame.x(slot + 0.5), frame::y, frame.width, frame.height);
            if (!Double.isNaN(figure.from().getY() + figure.to().getY())) {
                paint(frame, figure, colourOf(drawing, frame.palette));
            }
        }
    }

    private void paint(Frame frame, Figure figure, Color colour) {
        Drawing drawing = figure.drawing();
        boolean inView = figure.right() >= 0 && figure.left() <= frame.width;
        switch (drawing.kind()) {
            case RECTANGLE ->
                fill(frame, figure, figure.from().getY(), figure.to().getY(), Palette.translucent(colour, 0.08));
            case NOTE -> paintNote(frame, figure, colour);
            case FIBONACCI -> {
                if (inView) {
                    paintRetracements(frame, figure, colour);
                }
            }
            case POSITION -> {
                if (inView) {
                    paintPosition(frame, figure);
                }
            }
            default -> {}
        }
        figure.lines()
                .forEach(line -> stroke(frame, line, colour, drawing.style().width()));
        if (drawing.id() == selected) {
            figure.handles().values().forEach(handle -> paintHandle(frame, handle));
        }
    }

    private static void paintNote(Frame frame, Figure figure, Color colour) {
        double x = figure.from().getX();
        double y = figure.from().getY();
        double edge = figure.drawing().style().width() * frame.hairline();
        if (x < frame.width && x + figure.noteWidth() > 0) {
            frame.graphics.setFill(colour);
            frame.column(
                    frame.floor(x),
                    frame.floor(figure.noteWidth()),
                    y - Figure.NOTE_HEIGHT / 2,
                    y + Figure.NOTE_HEIGHT / 2);
            frame.graphics.setFill(frame.palette.grid());
            frame.column(
                    frame.floor(x) + edge,
                    frame.floor(figure.noteWidth()) - 2 * edge,
                    y - Figure.NOTE_HEIGHT / 2 + edge,
                    y + Figure.NOTE_HEIGHT / 2 - edge);
            frame.text(figure.drawing().text(), x + Figure.NOTE_PADDING, y, colour, TextAlignment.LEFT);
        }
    }

    private void paintRetracements(Frame frame, Figure figure, Color colour) {
        fill(
                frame,
                figure,
                frame.y(figure.retraced(0.382)),
                frame.y(figure.retraced(0.618)),
                Palette.translucent(colour, 0.08));
        double labelled = Double.NEGATIVE_INFINITY;
        for (double share : Figure.RETRACEMENTS) {
            double y = frame.y(figure.retraced(share));
            if (hasWords(figure) && Math.abs(y - labelled) >= TEXT_HEIGHT) {
                labelled = y;
                String text = Formats.exact(share, 0) + "  " + format.apply(figure.retraced(share));
                boolean outside = figure.left() > Theme.widthOf(text, Theme.SMALL) + 8;
                frame.text(
                        text,
                        outside ? figure.left() - 6 : Math.max(0, figure.left()) + 4,
                        outside ? y : y - TEXT_HEIGHT / 2,
                        colour,
                        outside ? TextAlignment.RIGHT : TextAlignment.LEFT);
            }
        }
    }

    private void paintPosition(Frame frame, Figure figure) {
        double entry = figure.from().getY();
        double target = figure.to().getY();
        double stop = frame.y(figure.drawing().stop());
        fill(frame, figure, entry, target, Palette.translucent(frame.palette.up(), 0.18));
        fill(frame, figure, entry, stop, Palette.translucent(frame.palette.down(), 0.18));
        double towardsTarget = target < entry ? -0.7 * TEXT_HEIGHT : 0.7 * TEXT_HEIGHT;
        double[] heights = {target + towardsTarget, entry + towardsTarget, stop - towardsTarget};
        List<String> words = wordsOf(figure.drawing(), format);
        for (int i = 0; hasWords(figure) && i < heights.length; i++) {
            double half = Theme.widthOf(words.get(i), Theme.SMALL) / 2 + 4;
            double x = Math.max(
                    half,
                    Math.min(
                            frame.width - half,
                            (Math.max(0, figure.left()) + Math.min(frame.width, figure.right())) / 2));
            frame.graphics.setFill(Palette.translucent(frame.palette.background(), 0.8));
            frame.column(x - half, 2 * half, heights[i] - 7, heights[i] + 7);
            frame.text(words.get(i), x, heights[i], frame.palette.text(), TextAlignment.CENTER);
        }
    }

    /** On a narrow shape they would only hide its neighbours. */
    private boolean hasWords(Figure figure) {
        return figure.drawing().id() == selected || figure.right() - figure.left() >= LEAST_WIDTH_FOR_WORDS;
    }

    private static void fill(Frame frame, Figure figure, double oneY, double otherY, Color colour) {
        double left = frame.floor(Math.max(-2, figure.left()));
        frame.graphics.setFill(colour);
        frame.column(left, Math.max(0, frame.floor(Math.min(frame.width + 2, figure.right())) - left), oneY, otherY);
    }

    /** Level and upright lines are filled on whole pixels, which keeps them sharp. */
    private static void stroke(Frame frame, Figure.Line line, Color colour, int width) {
        Point2D from = line.from();
        Point2D to = line.to();
        double thickness = width * frame.hairline();
        double before = frame.floor((thickness - frame.hairline()) / 2);
        double left = frame.floor(Math.max(-Drawing.Style.WIDEST * 2.0, Math.min(from.getX(), to.getX()))) - before;
        frame.graphics.setFill(colour);
        if (from.getX() == to.getX()) {
            frame.column(left, thickness, from.getY(), to.getY());
        } else if (from.getY() == to.getY()) {
            double right = frame.floor(Math.min(frame.width, Math.max(from.getX(), to.getX())));
            frame.column(
                    left,
                    Math.max(0, right - left + thickness - before),
                    from.getY() - before,
                    from.getY() - before + thickness);
        } else {
            frame.graphics.setStroke(colour);
            frame.graphics.setLineWidth(width + 0.5);
            strokeClipped(frame, from.getX(), from.getY(), to.getX(), to.getY());
        }
    }

    private static void paintHandle(Frame frame, Point2D at) {
        frame.graphics.setFill(frame.palette.background());
        frame.graphics.fillOval(at.getX() - HANDLE, at.getY() - HANDLE, 2 * HANDLE, 2 * HANDLE);
        frame.graphics.setStroke(frame.palette.bullish());
        frame.graphics.setLineWidth(1.5);
        frame.graphics.strokeOval(at.getX() - HANDLE, at.getY() - HANDLE, 2 * HANDLE, 2 * HANDLE);
    }
}
