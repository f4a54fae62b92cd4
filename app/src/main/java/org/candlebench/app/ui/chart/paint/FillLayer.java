package org.candlebench.app.ui.chart.paint;

import java.util.function.IntFunction;
import javafx.scene.paint.Paint;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;

/**
 * The space between two tracks, where both have a value.
 *
 * @param paintAt gives the paint of the stretch that ends at a bar
 * @param bridges whether it goes on over bars with no value
 */
public record FillLayer(Track one, Track other, IntFunction<Paint> paintAt, boolean bridges) implements Layer {

    @Override
    public void paint(Frame frame) {
        if (frame.isDense()) {
            paintColumns(frame);
        } else {
            frame.forEachRun(
                    bar -> !Double.isNaN(frame.y(one.get(bar)) + frame.y(other.get(bar))),
                    bridges,
                    paintAt,
                    (bars, paint) -> fill(frame, bars, paint));
        }
    }

    private void paintColumns(Frame frame) {
        for (int slot = 0; slot < frame.slots; slot++) {
            Extent extent = frame.extent(one, slot);
            if (!extent.isEmpty()
                    && other.extremes(frame.from(slot), frame.to(slot), extent).high() > extent.low()) {
                frame.graphics.setFill(paintAt.apply(frame.to(slot) - 1));
                frame.slotColumn(slot, frame.y(extent.high()), frame.y(extent.low()));
            }
        }
    }

    private void fill(Frame frame, int[] bars, Paint paint) {
        int points = 2 * bars.length;
        double[] xs = new double[points];
        double[] ys = new double[points];
        for (int i = 0; i < bars.length; i++) {
            // On whole pixels, or a seam would show where the paint changes.
            xs[i] = frame.middle(bars[i]);
            xs[points - 1 - i] = xs[i];
            ys[i] = frame.y(one.get(bars[i]));
            ys[points - 1 - i] = frame.y(other.get(bars[i]));
        }
        if (points > 2) {
            frame.graphics.setFill(paint);
            frame.graphics.fillPolygon(xs, ys, points);
        }
    }
}
