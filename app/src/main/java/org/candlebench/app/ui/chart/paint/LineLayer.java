package org.candlebench.app.ui.chart.paint;

import java.util.function.IntFunction;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;

/**
 * A line through a track's values.
 *
 * @param colourAt gives the colour of the stretch that ends at a bar
 * @param bridges whether it goes on over NaN, and does not break there
 * @param steps whether it keeps each value until the next
 */
public record LineLayer(Track track, IntFunction<Color> colourAt, double thickness, boolean bridges, boolean steps)
        implements Layer {

    public LineLayer(Track track, Color colour, double thickness) {
        this(track, bar -> colour, thickness, false, false);
    }

    @Override
    public void paint(Frame frame) {
        if (frame.isDense()) {
            paintColumns(frame);
        } else {
            paintStrokes(frame);
        }
    }

    /** Each slot from its lowest to its highest value, reaching back to where the slot before it ended. */
    private void paintColumns(Frame frame) {
        for (int slot = 0; slot < frame.slots; slot++) {
            Extent extent = frame.extent(track, slot);
            if (!extent.isEmpty()) {
                extent.add(track.get(frame.from(slot) - 1));
                frame.graphics.setFill(colourAt.apply(frame.to(slot) - 1));
                frame.slotColumn(slot, frame.y(extent.high()), frame.y(extent.low()) + frame.pixel);
            }
        }
    }

    private void paintStrokes(Frame frame) {
        frame.graphics.setLineWidth(thickness);
        frame.graphics.setLineJoin(StrokeLineJoin.BEVEL);
        frame.graphics.setLineCap(StrokeLineCap.BUTT);
        frame.forEachRun(
                bar -> !Double.isNaN(frame.y(track.get(bar))),
                bridges,
                colourAt,
                (bars, colour) -> stroke(frame, bars, colour));
    }

    private void stroke(Frame frame, int[] bars, Color colour) {
        int count = steps ? 2 * bars.length - 1 : bars.length;
        double[] xs = new double[count];
        double[] ys = new double[count];
        for (int i = 0; i < count; i++) {
            xs[i] = frame.middle(bars[steps ? (i + 1) / 2 : i]) + frame.hairline() / 2;
            ys[i] = frame.floor(frame.y(track.get(bars[steps ? i / 2 : i]))) + frame.hairline() / 2;
        }
        frame.graphics.setStroke(colour);
        if (count > 1) {
            frame.graphics.strokePolyline(xs, ys, count);
        } else {
            // A value between two breaks would have no length.
            double reach = Math.max(1.5, Math.min(8, frame.spacing / 2));
            frame.graphics.strokeLine(xs[0] - reach, ys[0], xs[0] + reach, ys[0]);
        }
    }
}
