package org.candlebench.app.ui.chart.paint;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javafx.scene.paint.Color;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.ChartData;
import org.candlebench.app.session.Track;
import org.candlebench.app.workspace.ChartType;
import org.candlebench.indicators.candles.Field;

/** Paints the bars themselves. */
public final class PriceLayers {
    private static final double VOLUME_SHARE = 0.17;

    private final Track open;
    private final Track high;
    private final Track low;
    private final Track close;
    private final Track volume;

    public PriceLayers(ChartData data) {
        this(
                data.drawn(Field.OPEN),
                data.drawn(Field.HIGH),
                data.drawn(Field.LOW),
                data.drawn(Field.CLOSE),
                data.drawn(Field.VOLUME));
    }

    PriceLayers(Track open, Track high, Track low, Track close, Track volume) {
        this.open = open;
        this.high = high;
        this.low = low;
        this.close = close;
        this.volume = volume;
    }

    /** Whether a bar closed at or above its open; for a line, at or above the close before it. */
    public static boolean rose(BarSeries bars, int bar) {
        double close = bars.track(Field.CLOSE).get(bar);
        double open = bars.track(Field.OPEN).get(bar);
        return !(close < (close == open ? bars.track(Field.CLOSE).get(bar - 1) : open));
    }

    public void paintCandles(Frame frame) {
        byDirection(frame, 1, slot -> {
            paintRange(frame, slot);
            paintBody(frame, slot);
        });
    }

    public void paintBars(Frame frame) {
        byDirection(frame, 1, slot -> {
            paintRange(frame, slot);
            paintArms(frame, slot);
        });
    }

    /** The bars that have a colour of their own. It is made opaque, so that it hides a bar beneath. */
    Layer tinted(ChartType type, IntFunction<Color> bodies, IntFunction<Color> wicks) {
        if (type == ChartType.LINE) {
            return new LineLayer(close, bodies, 1.5, false, false);
        }
        return frame -> {
            for (int slot = 0; slot < frame.slots; slot++) {
                int bar = frame.to(slot) - 1;
                if (fillSolid(frame, wicks.apply(bar))) {
                    paintRange(frame, slot);
                }
                if (fillSolid(frame, bodies.apply(bar))) {
                    if (type == ChartType.BARS) {
                        paintArms(frame, slot);
                    } else {
                        paintBody(frame, slot);
                    }
                }
            }
        };
    }

    public void paintVolume(Frame frame) {
        double most = frame.visibleExtent(volume).high();
        if (most > 0) {
            byDirection(frame, 0.26, slot -> {
                double share = frame.extent(volume, slot).high() / most;
                if (share > 0) {
                    frame.bodyColumn(slot, frame.height, frame.height * (1 - VOLUME_SHARE * Math.min(1, share)));
                }
            });
        }
    }

    private static boolean fillSolid(Frame frame, Color colour) {
        frame.graphics.setFill(frame.palette.faded(
                Color.color(colour.getRed(), colour.getGreen(), colour.getBlue()), colour.getOpacity()));
        return colour.getOpacity() > 0;
    }

    private void paintBody(Frame frame, int slot) {
        if (frame.spacing >= 3) {
            frame.bodyColumn(slot, frame.y(open.get(frame.from(slot))), frame.y(close.get(frame.from(slot))));
        }
    }

    private void paintArms(Frame frame, int slot) {
        if (frame.spacing >= 3) {
            double arm = frame.floor(frame.spacing * 0.4);
            int bar = frame.from(slot);
            frame.column(frame.middle(bar) - arm, arm, frame.y(open.get(bar)), frame.y(open.get(bar)));
            frame.column(frame.middle(bar) + frame.hairline(), arm, frame.y(close.get(bar)), frame.y(close.get(bar)));
        }
    }

    private void paintRange(Frame frame, int slot) {
        double top = frame.extent(high, slot).high();
        double foot = frame.extent(low, slot).low();
        if (Double.isFinite(top) && Double.isFinite(foot)) {
            if (frame.isDense()) {
                frame.slotColumn(slot, frame.y(top), frame.y(foot));
            } else {
                frame.column(frame.middle(frame.from(slot)), frame.hairline(), frame.y(top), frame.y(foot));
            }
        }
    }

    /** All rising slots and then all falling ones, so that the colour is set twice and not for each. */
    private void byDirection(Frame frame, double strength, IntConsumer paint) {
        for (boolean up : new boolean[] {true, false}) {
            frame.graphics.setFill(frame.palette.faded(up ? frame.palette.up() : frame.palette.down(), strength));
            for (int slot = 0; slot < frame.slots; slot++) {
                if (close.get(frame.to(slot) - 1) < open.get(frame.from(slot)) != up) {
                    paint.accept(slot);
                }
            }
        }
    }
}
