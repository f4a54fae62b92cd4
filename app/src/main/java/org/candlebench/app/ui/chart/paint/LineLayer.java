package org.candlebench.app.ui.chart.paint;

import java.util.function.IntFunction;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;

/**
 * A line that breaks at NaN.
 *
 * @param colourAt gives the colour of the stretch that ends at a bar
 */
public record LineLayer(Track track, IntFunction<Color> colourAt, double thickness) implements Layer {

    public LineLayer(Track track, Color colour, double thickness) {
        this(track, bar -> colour, thickness);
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
        double[] xs = new double[frame.slots];
        double[] ys = new double[frame.slots];
        frame.graphics.setLineWidth(thickness);
        frame.graphics.setLineJoin(StrokeLineJoin.BEVEL);
        frame.graphics.setLineCap(StrokeLineCap.BUTT);
        int count = 0;
        for (int slot = 0; slot < frame.slots; slot++) {
            int bar = frame.from(slot);
            double y = frame.y(track.get(bar));
            if (Double.isNaN(y)) {
                continue;
            }
            xs[count] = frame.middle(bar) + frame.hairline() / 2;
            ys[count++] = frame.floor(y) + frame.hairline() / 2;
            boolean ends = slot == frame.slots - 1 || Double.isNaN(frame.y(track.get(bar + 1)));
            if (ends || (count > 1 && !colourAt.apply(bar + 1).equals(colourAt.apply(bar)))) {
                stroke(frame, xs, ys, count, colourAt.apply(bar));
                xs[0] = xs[count - 1];
                ys[0] = ys[count - 1];
                count = ends ? 0 : 1;
            }
        }
    }

    private void stroke(Frame frame, double[] xs, double[] ys, int count, Color colour) {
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
