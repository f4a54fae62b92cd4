package org.candlebench.app.ui.chart.paint;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.indicators.candles.Field;

/** The marks of a script's {@code plotshape}, {@code plotchar} or {@code plotarrow}. */
final class MarkLayer implements Layer {

    private static final double GAP = 4;
    private static final double LINE_HEIGHT = 13;
    private static final double LEAST_SPACING_FOR_TEXT = 2;
    private static final Map<String, Double> RADII =
            Map.of("tiny", 4.0, "small", 6.0, "normal", 8.0, "large", 12.0, "huge", 18.0);

    /** Corners as x, y, x, y..., within 1 of the middle. A shape that points down is one of these upside down. */
    private static final Map<String, double[]> OUTLINES = Map.of(
            "triangle", new double[] {0, -1, 1, 0.8, -1, 0.8},
            "arrow", new double[] {0, -1, 0.8, 0, 0.3, 0, 0.3, 1, -0.3, 1, -0.3, 0, -0.8, 0},
            "label", new double[] {0, -1, 0.9, -0.1, 0.9, 1, -0.9, 1, -0.9, -0.1},
            "square", new double[] {-0.8, -0.8, 0.8, -0.8, 0.8, 0.8, -0.8, 0.8},
            "diamond", new double[] {0, -1, 1, 0, 0, 1, -1, 0},
            "flag", new double[] {-0.7, 1, -0.7, -1, 1, -0.4, -0.4, 0.2, -0.4, 1});

    private final Look look;
    private final BarSeries bars;
    private final Track series;
    private final String location;
    private final String style;
    private final List<String> lines;
    private final IntFunction<Color> colours;
    private final IntFunction<Color> textColours;

    MarkLayer(Look look, BarSeries bars) {
        this.look = look;
        this.bars = bars;
        series = look.track("series", Double.NaN);
        String asked = look.word("location", "abovebar");
        // A pane of its own has no bars to stand by.
        location = look.graphic.isOnPrice()
                ? asked
                : asked.replace("abovebar", "top").replace("belowbar", "bottom");
        style = look.graphic.function().equals("plotchar") ? "char" : look.word("style", "xcross");
        lines = look.graphic
                .text("text")
                .orElse("")
                .lines()
                .limit(10)
                .map(line -> line.substring(0, Math.min(80, line.length())))
                .toList();
        colours = look.colours();
        textColours = look.colours("textcolor", style.startsWith("label") ? Color.WHITE : Color.web("#2962ff"));
    }

    @Override
    public void paint(Frame frame) {
        Extent visible = frame.visibleExtent(series);
        double largest = Math.max(visible.high(), -visible.low());
        for (int slot = 0; frame.spacing >= 1 && slot < frame.slots; slot++) {
            int bar = frame.from(slot);
            double value = series.get(bar);
            // A mark on the forming bar may yet go away.
            frame.graphics.setGlobalAlpha(bar < bars.closed() ? 1 : 0.5);
            if (look.graphic.function().equals("plotarrow")) {
                paintArrow(frame, bar, value / largest);
            } else if (Math.abs(value) > 0 || (value == 0 && location.equals("absolute"))) {
                paintMark(frame, bar);
            }
        }
        frame.graphics.setGlobalAlpha(1);
    }

    private void paintArrow(Frame frame, int bar, double share) {
        if (Math.abs(share) > 0) {
            int away = share > 0 ? 1 : -1;
            double least = look.number("minheight", 5);
            double length = least + Math.abs(share) * (look.number("maxheight", 100) - least);
            double tip = look.graphic.isOnPrice() ? besideBar(frame, bar, away) : frame.height / 2;
            frame.graphics.setFill(look.legible((share > 0
                            ? look.colours("colorup", Color.web("#4caf50"))
                            : look.colours("colordown", Color.web("#ff5252")))
                    .apply(bar)));
            frame.triangle(frame.middle(bar) + frame.hairline() / 2, tip, 5, away);
            frame.column(frame.middle(bar) - 1, 3, tip + away * 5, tip + away * length);
        }
    }

    private void paintMark(Frame frame, int bar) {
        double radius = RADII.getOrDefault(look.word("size", "auto"), Math.max(3, Math.min(6, frame.spacing * 0.6)));
        boolean isLabel = style.startsWith("label");
        // Which way it reaches from its anchor: 1 is down.
        int away =
                location.matches("belowbar|top") || (location.equals("absolute") && style.equals("labelup")) ? 1 : -1;
        double anchor = switch (location) {
            case "absolute" -> frame.y(series.get(bar)) - (isLabel ? 0 : away * radius);
            case "top" -> GAP;
            case "bottom" -> frame.height - GAP;
            default -> besideBar(frame, bar, away);
        };
        double x = frame.middle(bar) + frame.hairline() / 2;
        boolean hasText = !lines.isEmpty() && frame.spacing >= LEAST_SPACING_FOR_TEXT;
        double textHeight = lines.size() * LINE_HEIGHT;
        double textTop = anchor + away * (isLabel ? 7 : 2 * radius + 2) - (away < 0 ? textHeight : 0);
        Color colour = isLabel && hasText ? colours.apply(bar) : look.legible(colours.apply(bar));
        frame.graphics.setFill(colour);
        if (Double.isNaN(anchor)) {
            return;
        } else if (isLabel && hasText) {
            double half = 4
                    + lines.stream()
                                    .mapToDouble(line -> Theme.widthOf(line, Theme.SMALL))
                                    .max()
                                    .orElse(0)
                            / 2;
            frame.triangle(x, anchor, 5, away);
            frame.graphics.fillRoundRect(x - half, textTop - 2, 2 * half, textHeight + 4, 4, 4);
        } else {
            paintShape(frame, x, anchor + away * radius, radius, colour);
        }
        Color ink =
                isLabel && colour.getOpacity() > 0.5 ? textColours.apply(bar) : look.legible(textColours.apply(bar));
        for (int line = 0; hasText && line < lines.size(); line++) {
            frame.text(lines.get(line), x, textTop + (line + 0.5) * LINE_HEIGHT, ink, TextAlignment.CENTER);
        }
    }

    private void paintShape(Frame frame, double x, double y, double radius, Color colour) {
        double[] outline = OUTLINES.get(style.replaceFirst("up$|down$", ""));
        if (outline != null) {
            double flip = style.endsWith("down") ? -radius : radius;
            int corners = outline.length / 2;
            frame.graphics.fillPolygon(
                    IntStream.range(0, corners)
                            .mapToDouble(i -> x + radius * outline[2 * i])
                            .toArray(),
                    IntStream.range(0, corners)
                            .mapToDouble(i -> y + flip * outline[2 * i + 1])
                            .toArray(),
                    corners);
        } else if (style.equals("circle")) {
            frame.graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        } else if (style.equals("char")) {
            frame.text(
                    look.graphic.text("char").orElse("★"),
                    Font.font(2 * radius + 3),
                    x,
                    y,
                    colour,
                    TextAlignment.CENTER);
        } else {
            double along = radius * (style.equals("cross") ? 1 : 0.8);
            double across = style.equals("cross") ? 0 : along;
            frame.graphics.setStroke(colour);
            frame.graphics.setLineWidth(1.5);
            frame.graphics.strokeLine(x - along, y - across, x + along, y + across);
            frame.graphics.strokeLine(x + across, y - along, x - across, y + along);
        }
    }

    /** A mark that is offset stands by the bar that it is drawn at. */
    private double besideBar(Frame frame, int bar, int away) {
        int beside = Math.max(0, Math.min(bars.size() - 1, bar + look.offset()));
        return frame.y(bars.track(away > 0 ? Field.LOW : Field.HIGH).get(beside)) + away * GAP;
    }
}
