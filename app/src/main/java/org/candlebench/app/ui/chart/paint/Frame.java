package org.candlebench.app.ui.chart.paint;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Theme;

/**
 * What a layer needs to paint: the coordinates, and the bars in view cut into <i>slots</i>. A slot is one bar, or as many
 * as share a column of pixels, so painting costs the same however many bars are in view.
 */
public final class Frame {
    /** Far enough outside to be unseen, and near enough for the rasteriser. */
    private static final double FAR = 20_000;

    /** How many bars outside the view a line looks for a value to go on to. */
    private static final int LONGEST_BRIDGE = 1000;

    public final GraphicsContext graphics;
    public final Palette palette;
    public final double width;
    public final double height;
    /** The size of a screen pixel. */
    final double pixel;
    /** The width of a bar. */
    final double spacing;

    final int slots;

    private final double pixelsPerUnit;
    private final Viewport view;
    private final ValueScale scale;
    private final int barsPerSlot;
    private final int firstBar;
    private final int bars;
    private final Extent extent = new Extent();

    public Frame(
            GraphicsContext graphics,
            Palette palette,
            Viewport view,
            ValueScale scale,
            int bars,
            double width,
            double pixelsPerUnit) {
        this.graphics = graphics;
        this.pixelsPerUnit = pixelsPerUnit;
        this.palette = palette;
        this.view = view;
        this.scale = scale;
        this.bars = bars;
        this.width = width;
        height = scale.height();
        pixel = 1 / pixelsPerUnit;
        spacing = width / view.span();
        barsPerSlot = roundUp(1 / spacing);
        // Slots start at multiples of their size, so that they keep their shape while the chart pans.
        firstBar = Math.max(0, view.first(bars) - 1) / barsPerSlot * barsPerSlot;
        slots = (Math.min(bars, view.end(bars) + 1) - firstBar + barsPerSlot - 1) / barsPerSlot;
    }

    /** Rounds up to a number with three significant bits, which lines up well with the blocks of a track's pyramid. */
    private static int roundUp(double count) {
        int whole = (int) Math.max(1, Math.ceil(count));
        int unit = Math.max(1, Integer.highestOneBit(whole) / 4);
        return (whole + unit - 1) / unit * unit;
    }

    /** The same frame for values whose growth from {@code base}, in percent, is what its scale shows. */
    public Frame grownFrom(double base) {
        return new Frame(
                graphics,
                palette,
                view,
                new ValueScale(base * (1 + scale.low() / 100), base * (1 + scale.high() / 100), false, height),
                bars,
                width,
                pixelsPerUnit);
    }

    /** The same frame for values that are shown at so many times their size. */
    public Frame scaled(double factor) {
        return new Frame(
                graphics,
                palette,
                view,
                new ValueScale(scale.low() / factor, scale.high() / factor, scale.log(), height),
                bars,
                width,
                pixelsPerUnit);
    }

    /** The same frame for what is drawn some bars to the right of where it belongs. */
    Frame shifted(int offset) {
        return offset == 0
                ? this
                : new Frame(
                        graphics,
                        palette,
                        new Viewport(view.right() - offset, view.span()),
                        scale,
                        bars,
                        width,
                        pixelsPerUnit);
    }

    /**
     * Cuts the bars in view that have a value into runs of one paint. A run starts with the last bar of the one before it, unless
     * a gap lies between them and it does not bridge gaps.
     */
    <P extends Paint> void forEachRun(
            IntPredicate hasValue, boolean bridges, IntFunction<P> paintAt, BiConsumer<int[], P> onRun) {
        int reach = bridges ? LONGEST_BRIDGE : 0;
        int first = firstBar;
        while (first > Math.max(0, firstBar - reach) && !hasValue.test(first)) {
            first--;
        }
        int[] run = new int[slots + 2];
        int count = 0;
        P paint = paintAt.apply(first);
        for (int bar = first; slots > 0 && bar < Math.min(bars, to(slots - 1) + reach); bar++) {
            boolean has = hasValue.test(bar);
            P next = has ? paintAt.apply(bar) : paint;
            if (has ? count > 1 && !next.equals(paint) : count > 0 && !bridges) {
                onRun.accept(Arrays.copyOf(run, count), paint);
                run[0] = run[count - 1];
                count = has ? 1 : 0;
            }
            paint = next;
            if (has) {
                run[count++] = bar;
                reach = bar >= to(slots - 1) - 1 ? 0 : reach;
            }
        }
        if (count > 0) {
            onRun.accept(Arrays.copyOf(run, count), paint);
        }
    }

    /** Whether bars are too narrow to be drawn one by one. */
    boolean isDense() {
        return spacing < 2;
    }

    int from(int slot) {
        return firstBar + slot * barsPerSlot;
    }

    int to(int slot) {
        return Math.min(bars, from(slot + 1));
    }

    /** A track's extremes in a slot. They hold until the next call. */
    Extent extent(Track track, int slot) {
        return track.extremes(from(slot), to(slot), extent.clear());
    }

    Extent visibleExtent(Track track) {
        return track.extremes(view.first(bars), view.end(bars), extent.clear());
    }

    /** The place of a point on the time axis; a bar's middle is at its number plus a half. */
    public double x(double place) {
        return (place - view.left()) * spacing;
    }

    /** The left edge of the pixel column in a bar's middle. */
    public double middle(int bar) {
        return floor(x(bar + 0.5));
    }

    double left(int slot) {
        return floor(x(from(slot)));
    }

    double right(int slot) {
        return Math.max(left(slot) + pixel, floor(x(to(slot))));
    }

    public double y(double value) {
        return Math.max(-FAR, Math.min(FAR, scale.y(value)));
    }

    double floor(double coordinate) {
        return Math.floor(coordinate / pixel + 1e-6) * pixel;
    }

    /** The thinnest line that reads well: one pixel, or two from a scale of 2. */
    public double hairline() {
        return floor(1);
    }

    /** Fills from one height to another on whole pixels, and at least a hairline. NaN draws nothing. */
    public void column(double left, double breadth, double oneY, double otherY) {
        double top = floor(Math.min(oneY, otherY));
        double foot = Math.max(top + hairline(), floor(Math.max(oneY, otherY)));
        if (foot > 0 && top < height) {
            graphics.fillRect(left, Math.max(0, top), breadth, Math.min(height, foot) - Math.max(0, top));
        }
    }

    void slotColumn(int slot, double oneY, double otherY) {
        column(left(slot), right(slot) - left(slot), oneY, otherY);
    }

    /** A column as wide as a candle's body, or as the slot where that is narrow. */
    void bodyColumn(int slot, double oneY, double otherY) {
        if (spacing < 3) {
            slotColumn(slot, oneY, otherY);
        } else {
            // As many pixels on either side of the wick, and a gap to the next body.
            double side = floor(Math.min(spacing * 0.38, (spacing - hairline() - 1) / 2));
            column(middle(from(slot)) - side, 2 * side + hairline(), oneY, otherY);
        }
    }

    public void dashedLine(double y, Color colour, double dash, double gap) {
        graphics.setFill(colour);
        for (double x = 0; x < width; x += dash + gap) {
            column(floor(x), floor(dash), y, y);
        }
    }

    /** A triangle whose tip is at a point. It points up for a direction of 1 and down for -1. */
    void triangle(double x, double tip, double size, int direction) {
        double base = tip + direction * size * 1.2;
        graphics.fillPolygon(new double[] {x, x - size * 0.75, x + size * 0.75}, new double[] {tip, base, base}, 3);
    }

    public void text(String text, double x, double y, Color colour, TextAlignment alignment) {
        text(text, Theme.SMALL, x, y, colour, alignment);
    }

    void text(String text, Font font, double x, double y, Color colour, TextAlignment alignment) {
        graphics.setFont(font);
        graphics.setFill(colour);
        graphics.setTextAlign(alignment);
        graphics.setTextBaseline(VPos.CENTER);
        graphics.fillText(text, x, y);
    }

    /** Fills the part that is in view of the bars {@code from} up to {@code to}, between two heights. */
    public void span(int from, int to, double top, double bottom, Color colour) {
        double left = Math.max(0, floor(x(from)));
        double right = Math.min(width, floor(x(to)));
        if (left < right) {
            graphics.setFill(colour);
            graphics.fillRect(left, floor(top), right - left, floor(bottom) - floor(top));
        }
    }
}
