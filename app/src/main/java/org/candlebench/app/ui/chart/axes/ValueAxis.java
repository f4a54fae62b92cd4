package org.candlebench.app.ui.chart.axes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.chart.paint.ValueScale;
import org.candlebench.app.ui.chart.plan.PanePlan;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Theme;
import org.jspecify.annotations.Nullable;

/** The axis at a pane's right, with its labels and tags. */
public final class ValueAxis extends PlainAxis {
    static final double PADDING = 7;

    public static final double TAG_HEIGHT = 17;
    private static final double DIGIT_WIDTH = Theme.widthOf("0", Theme.SMALL);
    private static final int LONGEST_ROW_LABEL = 14;

    private record Label(double y, String text, Color colour) {}

    private List<Label> labels = List.of();
    private List<Label> tags = List.of();
    private @Nullable Palette palette;

    /** Works out the labels, and returns the width that they need. */
    public double prepare(PanePlan plan, ValueScale scale, Palette colours, boolean empty) {
        palette = colours;
        labels = empty ? List.of() : labels(plan, scale, colours.muted());
        // From the most important tag, which is the last; the others make way for it.
        List<Label> placed = new ArrayList<>();
        for (int i = plan.tags.size() - 1; i >= 0; i--) {
            PanePlan.Tag tag = plan.tags.get(i);
            double y = scale.y(tag.value());
            if (y >= 0 && y <= scale.height()) {
                placed.add(new Label(y, shortened(plan.format.apply(tag.value()), plan), tag.colour()));
            }
        }
        tags = spread(placed, scale.height());
        return 2 * PADDING
                + DIGIT_WIDTH
                        * Stream.concat(labels.stream(), tags.stream())
                                .mapToInt(label -> label.text().length())
                                .max()
                                .orElse(0);
    }

    /** The heights of the grid's lines. */
    public DoubleStream gridLines() {
        return labels.stream().mapToDouble(Label::y);
    }

    @Override
    void paint(GraphicsContext graphics, double pixel) {
        Palette colours = Objects.requireNonNull(palette);
        graphics.setFill(colours.border());
        graphics.fillRect(0, 0, pixel, getHeight());
        graphics.setFont(Theme.SMALL);
        graphics.setTextAlign(TextAlignment.LEFT);
        graphics.setFill(colours.muted());
        for (Label label : labels) {
            if (label.y() > 6
                    && label.y() < getHeight() - 6
                    && tags.stream().noneMatch(tag -> Math.abs(tag.y() - label.y()) < TAG_HEIGHT - 3)) {
                graphics.fillText(label.text(), PADDING, Math.rint(label.y()));
            }
        }
        for (Label tag : tags) {
            Color fill = tag.colour();
            graphics.setFill(fill);
            graphics.fillRect(0, Math.rint(tag.y() - TAG_HEIGHT / 2), getWidth(), TAG_HEIGHT);
            graphics.setFill(
                    0.3 * fill.getRed() + 0.59 * fill.getGreen() + 0.11 * fill.getBlue() > 0.52
                            ? Color.BLACK
                            : Color.WHITE);
            graphics.fillText(tag.text(), PADDING, Math.rint(tag.y()));
        }
    }

    /** Moves tags apart and into the pane, keeping the order of their values. */
    private static List<Label> spread(List<Label> tags, double height) {
        List<Label> sorted =
                tags.stream().sorted(Comparator.comparingDouble(Label::y)).toList();
        double[] places = apart(
                sorted.stream().mapToDouble(Label::y).toArray(),
                tags.isEmpty() ? 0 : sorted.indexOf(tags.get(0)),
                height);
        return IntStream.range(0, places.length)
                .mapToObj(i ->
                        new Label(places[i], sorted.get(i).text(), sorted.get(i).colour()))
                .toList();
    }

    /** The tag at {@code anchor} moves only if the others would leave the pane. */
    public static double[] apart(double[] ascending, int anchor, double height) {
        double[] places = ascending.clone();
        for (int i = 0; i < places.length; i++) {
            places[i] = Math.max(
                    TAG_HEIGHT * (i + 0.5), Math.min(places[i], height - TAG_HEIGHT * (places.length - i - 0.5)));
        }
        for (int i = anchor - 1; i >= 0; i--) {
            places[i] = Math.min(places[i], places[i + 1] - TAG_HEIGHT);
        }
        for (int i = anchor + 1; i < places.length; i++) {
            places[i] = Math.max(places[i], places[i - 1] + TAG_HEIGHT);
        }
        return places;
    }

    private static List<Label> labels(PanePlan plan, ValueScale scale, Color colour) {
        if (!plan.rows.isEmpty()) {
            int every = (int) Math.ceil(20 / Math.abs(scale.y(0) - scale.y(1)));
            return IntStream.range(0, plan.rows.size())
                    .filter(row -> row % every == every / 2)
                    .mapToObj(row -> new Label(scale.y(row + 0.5), shortened(plan.rows.get(row), plan), colour))
                    .toList();
        }
        if (plan.percentFrom > 0) {
            double unit = plan.percentFrom / 100;
            ValueScale percents =
                    new ValueScale(scale.low() / unit - 100, scale.high() / unit - 100, false, scale.height());
            int decimals = Formats.decimalsOf(percents.step(0));
            return DoubleStream.of(percents.ticks(0))
                    .mapToObj(tick -> new Label(
                            scale.y((tick + 100) * unit), Formats.signedPercent(tick / 100, decimals), colour))
                    .toList();
        }
        double step = scale.step(plan.leastStep);
        double largest = Math.max(Math.abs(scale.low()), Math.abs(scale.high()));
        return DoubleStream.of(scale.ticks(plan.leastStep))
                .mapToObj(tick -> new Label(
                        scale.y(tick),
                        plan.leastStep > 0 ? plan.format.apply(tick) : Formats.onScale(tick, step, largest),
                        colour))
                .toList();
    }

    private static String shortened(String text, PanePlan plan) {
        return plan.rows.isEmpty() || text.length() <= LONGEST_ROW_LABEL
                ? text
                : text.substring(0, 5) + "…" + text.substring(text.length() - 8);
    }
}
