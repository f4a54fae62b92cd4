package org.candlebench.app.ui.chart.paint;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.StudyData;
import org.candlebench.app.session.Track;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Plot;
import org.candlebench.indicators.candles.Field;

/** Paints one output of a study in the shape that its description asks for. */
public final class OutputLayers {
    /** Closer than this, markers would be a smear that says nothing. */
    private static final double LEAST_SPACING_FOR_MARKERS = 1;

    private static final double RIBBON_HEIGHT = 8;
    private static final int SHADES = 4;

    private final BarSeries bars;
    private final Track track;
    private final Track partner;
    private final Plot plot;
    private final Color colour;
    /** For values above zero and below it. */
    private final Color positive;

    private final Color negative;

    public OutputLayers(Study study, Output output, StudyData data, BarSeries bars, Palette palette) {
        this.bars = bars;
        plot = output.plot();
        track = data.track(output);
        partner = study.partnerOf(output).map(data::track).orElse(Track.EMPTY);
        colour = palette.of(study, output);
        boolean recoloured = study.colours().containsKey(output);
        positive = recoloured ? colour : palette.up();
        negative = recoloured ? palette.muted() : palette.down();
    }

    public Layer layer() {
        return switch (plot.shape()) {
            case LINE -> new LineLayer(track, bar -> colourOf(partner.get(bar)), 1.5, false, false);
            case BAND -> this::paintBand;
            case HISTOGRAM -> this::paintHistogram;
            case FILL -> new FillLayer(track, partner, bar -> Palette.translucent(colour, 0.13), false);
            case DOT -> this::paintDots;
            case ARROW -> this::paintArrows;
            case RIBBON -> this::paintRibbon;
        };
    }

    /** The colour of the output's value in a legend. */
    public Color colourAt(int bar) {
        return colourOf(
                plot.shape() == Plot.Shape.HISTOGRAM || plot.shape() == Plot.Shape.RIBBON
                        ? track.get(bar)
                        : plot.shape() == Plot.Shape.LINE ? partner.get(bar) : 0);
    }

    private Color colourOf(double sign) {
        return sign > 0 ? positive : sign < 0 ? negative : colour;
    }

    private void paintBand(Frame frame) {
        Extent extent = frame.visibleExtent(track);
        if (extent.low() == extent.high()) {
            frame.dashedLine(frame.y(extent.low()), colour, 5, 4);
        } else {
            new LineLayer(track, colour, 1).paint(frame);
        }
    }

    /** Strength is measured against the largest value in view. */
    private void paintHistogram(Frame frame) {
        Extent visible = frame.visibleExtent(track);
        double largest = Math.max(visible.high(), -visible.low());
        double zero = frame.y(0);
        Color[] ups = shades(frame, positive);
        Color[] downs = shades(frame, negative);
        for (int slot = 0; slot < frame.slots; slot++) {
            Extent extent = frame.extent(track, slot);
            if (extent.high() > 0) {
                frame.graphics.setFill(ups[(int) Math.min(SHADES - 1, SHADES * extent.high() / largest)]);
                frame.bodyColumn(slot, zero, frame.y(extent.high()));
            }
            if (extent.low() < 0) {
                frame.graphics.setFill(downs[(int) Math.min(SHADES - 1, SHADES * -extent.low() / largest)]);
                frame.bodyColumn(slot, zero, frame.y(extent.low()));
            }
        }
    }

    private static Color[] shades(Frame frame, Color full) {
        return IntStream.range(0, SHADES)
                .mapToObj(shade -> frame.palette.faded(full, 0.4 + 0.6 * shade / (SHADES - 1)))
                .toArray(Color[]::new);
    }

    private void paintDots(Frame frame) {
        double size = Math.min(6, 2 + frame.spacing / 2);
        paintMarkers(
                frame,
                bar -> frame.graphics.fillOval(
                        frame.middle(bar) + (frame.hairline() - size) / 2, frame.y(0) - size / 2, size, size));
    }

    private void paintArrows(Frame frame) {
        boolean up = plot.tone() == Plot.Tone.BULLISH;
        Track edge = bars.track(up ? Field.LOW : Field.HIGH);
        double size = Math.min(7, 3.5 + frame.spacing / 2);
        paintMarkers(
                frame,
                bar -> frame.triangle(
                        frame.middle(bar) + frame.hairline() / 2,
                        frame.y(edge.get(bar)) + (up ? 5 : -5),
                        size,
                        up ? 1 : -1));
    }

    /** A marker on the forming bar may yet go away, so it is faint and has a question mark. */
    private void paintMarkers(Frame frame, IntConsumer paint) {
        for (int slot = 0; frame.spacing >= LEAST_SPACING_FOR_MARKERS && slot < frame.slots; slot++) {
            int bar = frame.from(slot);
            if (track.get(bar) == 1 && track.get(bar - 1) != 1) {
                boolean provisional = bar >= bars.closed();
                frame.graphics.setFill(provisional ? Palette.translucent(colour, 0.4) : colour);
                paint.accept(bar);
                if (provisional) {
                    boolean up = plot.tone() == Plot.Tone.BULLISH;
                    double y = plot.isOnPrice()
                            ? frame.y(bars.track(up ? Field.LOW : Field.HIGH).get(bar)) + (up ? 10 : -10)
                            : frame.y(0);
                    frame.text("?", frame.middle(bar) + 8, y, colour, TextAlignment.LEFT);
                }
            }
        }
    }

    private void paintRibbon(Frame frame) {
        Extent all = track.extremes(0, track.size(), new Extent());
        double strongest = Math.max(all.high(), -all.low());
        for (int slot = 0; slot < frame.slots; slot++) {
            int bar = frame.to(slot) - 1;
            double value = track.get(bar);
            if (Math.abs(value) > 0) {
                frame.graphics.setFill(frame.palette.faded(
                        colourOf(value), (Math.abs(value) < strongest ? 0.4 : 1) * (bar < bars.closed() ? 1 : 0.5)));
                frame.slotColumn(slot, frame.height - RIBBON_HEIGHT - 2, frame.height - 2);
            }
        }
    }
}
