package org.candlebench.app.ui.chart.paint;

import java.util.function.IntFunction;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.ChartType;

/** Paints one of a script's drawing calls as TradingView does. */
public final class GraphicLayers {

    private static final Color FAINT = Color.web("#2962ff");

    private final Look look;
    private final BarSeries bars;
    private final Track series;
    private final IntFunction<Color> colours;
    private final double width;

    public GraphicLayers(Look look, BarSeries bars) {
        this.look = look;
        this.bars = bars;
        series = look.track("series", Double.NaN);
        IntFunction<Color> own = look.colours();
        colours = bar -> look.legible(own.apply(bar));
        width = Math.max(1, Math.min(50, look.number("linewidth", 1)));
    }

    /** {@code priceType} is how the chart shows its bars, which {@code barcolor} paints over. */
    public Layer layer(PriceLayers prices, ChartType priceType) {
        Layer layer = switch (look.graphic.function()) {
            case "plot" -> plot();
            case "hline" -> this::paintLevel;
            case "fill" -> this::paintFill;
            case "bgcolor" -> this::paintBackground;
            case "barcolor" -> prices.tinted(priceType, colours, colours);
            case "plotcandle", "plotbar" -> candles();
            default -> new MarkLayer(look, bars);
        };
        return frame -> layer.paint(frame.shifted(
                look.graphic.function().equals("fill") ? look.edge("plot1").offset() : look.offset()));
    }

    private Layer plot() {
        String style = look.word("style", "line");
        Layer line = new LineLayer(series, colours, width + 0.25, !style.endsWith("br"), style.startsWith("step"));
        Track base = look.track("histbase", 0);
        return switch (style) {
            case "columns", "histogram" -> frame -> paintColumns(frame, base, style.equals("histogram"));
            case "circles", "cross" ->
                frame -> {
                    if (frame.isDense() || look.number("join", 0) > 0) {
                        new LineLayer(series, colours, 1, true, false).paint(frame);
                    }
                    paintPoints(frame, style.equals("cross"));
                };
            case "area", "areabr" ->
                frame -> {
                    new FillLayer(
                                    series,
                                    base,
                                    bar -> colours.apply(bar).isOpaque()
                                            ? Palette.translucent(colours.apply(bar), 0.3)
                                            : colours.apply(bar),
                                    style.equals("area"))
                            .paint(frame);
                    line.paint(frame);
                };
            default -> line;
        };
    }

    private void paintColumns(Frame frame, Track base, boolean thin) {
        for (int slot = 0; slot < frame.slots; slot++) {
            Extent extent = frame.extent(series, slot);
            if (!extent.isEmpty()) {
                int bar = frame.to(slot) - 1;
                extent.add(base.get(bar));
                frame.graphics.setFill(colours.apply(bar));
                if (thin && width < frame.spacing) {
                    frame.column(
                            frame.middle(bar) - frame.floor(width / 2),
                            frame.floor(width),
                            frame.y(extent.high()),
                            frame.y(extent.low()));
                } else {
                    frame.bodyColumn(slot, frame.y(extent.high()), frame.y(extent.low()));
                }
            }
        }
    }

    private void paintPoints(Frame frame, boolean crosses) {
        double reach = 1 + width * (crosses ? 1.5 : 0.8);
        for (int slot = 0; !frame.isDense() && slot < frame.slots; slot++) {
            int bar = frame.from(slot);
            double x = frame.middle(bar);
            double y = frame.y(series.get(bar));
            frame.graphics.setFill(colours.apply(bar));
            if (crosses) {
                frame.column(x - frame.floor(reach), 2 * frame.floor(reach) + frame.hairline(), y, y);
                frame.column(x, frame.hairline(), y - reach, y + reach + frame.hairline());
            } else if (!Double.isNaN(y)) {
                frame.graphics.fillOval(x + frame.hairline() / 2 - reach, y - reach, 2 * reach, 2 * reach);
            }
        }
    }

    private void paintLevel(Frame frame) {
        Color colour = look.legible(look.colours("color", Color.web("#787b86")).apply(bars.size() - 1));
        String style = look.word("linestyle", "dashed");
        double y = frame.y(look.number("price", Double.NaN));
        for (int row = 0; row < width; row++) {
            frame.dashedLine(
                    y + row - Math.floor(width / 2),
                    colour,
                    style.equals("solid") ? frame.width : style.equals("dotted") ? 1 : 5,
                    4);
        }
    }

    private void paintFill(Frame frame) {
        Look one = look.edge("plot1");
        Look other = look.edge("plot2");
        IntFunction<Paint> paints = look.has("top_color")
                ? gradient(frame)
                : look.has("color") ? look.colours("color", FAINT)::apply : bar -> Palette.translucent(FAINT, 0.1);
        if (one.has("price") && other.has("price") && look.graphic.series().isEmpty()) {
            frame.graphics.setFill(paints.apply(bars.size() - 1));
            frame.column(
                    0,
                    frame.width,
                    frame.y(one.number("price", Double.NaN)),
                    frame.y(other.number("price", Double.NaN)));
        } else {
            new FillLayer(valuesOf(one), valuesOf(other), paints, look.number("fillgaps", 0) > 0).paint(frame);
        }
    }

    private static Track valuesOf(Look edge) {
        return edge.track(edge.has("price") ? "price" : "series", Double.NaN);
    }

    private IntFunction<Paint> gradient(Frame frame) {
        Track top = look.track("top_value", Double.NaN);
        Track bottom = look.track("bottom_value", Double.NaN);
        IntFunction<Color> topColours = look.colours("top_color", FAINT);
        IntFunction<Color> bottomColours = look.colours("bottom_color", FAINT);
        return bar -> Double.isNaN(frame.y(top.get(bar)) + frame.y(bottom.get(bar)))
                ? Color.TRANSPARENT
                : new LinearGradient(
                        0,
                        frame.y(top.get(bar)),
                        0,
                        frame.y(bottom.get(bar)),
                        false,
                        CycleMethod.NO_CYCLE,
                        new Stop(0, topColours.apply(bar)),
                        new Stop(1, bottomColours.apply(bar)));
    }

    /** Neighbours of one colour are filled at once, as a translucent column is slow. */
    private void paintBackground(Frame frame) {
        IntFunction<Color> shades = look.colours();
        int start = 0;
        for (int slot = 0; slot < frame.slots; slot++) {
            Color colour = shades.apply(frame.to(slot) - 1);
            if (slot == frame.slots - 1 || !colour.equals(shades.apply(frame.to(slot + 1) - 1))) {
                if (colour.getOpacity() > 0) {
                    frame.graphics.setFill(colour);
                    frame.column(frame.left(start), frame.right(slot) - frame.left(start), 0, frame.height);
                }
                start = slot + 1;
            }
        }
    }

    private Layer candles() {
        Track open = look.track("open", Double.NaN);
        Track close = look.track("close", Double.NaN);
        IntFunction<Color> bodies = look.has("color")
                ? colours
                : bar -> close.get(bar) < open.get(bar) ? look.palette.down() : look.palette.up();
        IntFunction<Color> wicks = look.colours("wickcolor", Color.GRAY);
        return new PriceLayers(open, look.track("high", Double.NaN), look.track("low", Double.NaN), close, Track.EMPTY)
                .tinted(
                        look.graphic.function().equals("plotbar") ? ChartType.BARS : ChartType.CANDLES,
                        bodies,
                        look.has("wickcolor") ? bar -> look.legible(wicks.apply(bar)) : bodies);
    }
}
