package org.candlebench.app.ui.chart.pane;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.Extent;
import org.candlebench.app.ui.chart.axes.TimeAxis;
import org.candlebench.app.ui.chart.axes.TimeTicks;
import org.candlebench.app.ui.chart.axes.ValueAxis;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.chart.paint.Frame;
import org.candlebench.app.ui.chart.paint.ValueScale;
import org.candlebench.app.ui.chart.plan.PanePlan;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Pixels;
import org.candlebench.app.workspace.ViewState;
import org.jspecify.annotations.Nullable;

/** One pane: a ChartFX chart with a legend over it. */
public final class PaneView extends Region {
    private static final int LEAST_STEPS = 6;

    public final Plotter plotter;
    public final TimeAxis timeAxis = new TimeAxis();
    public final ValueAxis valueAxis = new ValueAxis();

    private final ChartModel model;
    private final LayerRenderer renderer = new LayerRenderer();
    private final Legend legend = new Legend();
    private final Label problem = Controls.paragraph("", "muted", "pane-problem");
    private final Crosshair crosshair;
    private PanePlan plan;
    private ValueScale scale = new ValueScale(0, 1, false, 1);
    private double plotWidth = 1;
    private int paints;
    private @Nullable Palette colours;

    public PaneView(ChartModel model, PanePlan first, Consumer<Optional<Pointer>> onPointer) {
        this.model = model;
        plan = first;
        plotter = new Plotter(timeAxis, valueAxis, renderer);
        crosshair = new Crosshair(this, onPointer);
        plotter.getPlugins().addAll(List.of(crosshair, new Measure(this)));
        if (first.id >= ChartModel.PRICE_PANE) {
            plotter.getPlugins().add(new Sketch(this));
        }
        plotter.getPlugins().add(new Navigation(this));
        problem.setMouseTransparent(true);
        problem.setAlignment(Pos.CENTER);
        getStyleClass().add("chart-pane");
        getChildren().addAll(plotter, legend, problem, crosshair.tags());
        setManaged(false);
    }

    ChartModel model() {
        return model;
    }

    Palette palette() {
        return Objects.requireNonNull(colours);
    }

    public PanePlan plan() {
        return plan;
    }

    public ValueScale scale() {
        return scale;
    }

    public double plotWidth() {
        return plotWidth;
    }

    /** How often the series have been painted. */
    public int paints() {
        return paints;
    }

    public int slotAt(double x) {
        Viewport view = model.navigator().viewport().get();
        return (int) Math.floor(view.left() + x / plotWidth * view.span());
    }

    /** The middle of a slot. */
    public double xOf(int slot) {
        Viewport view = model.navigator().viewport().get();
        return (slot + 0.5 - view.left()) / view.span() * plotWidth;
    }

    /** Fits the values to a height, and returns the width that the axis needs. */
    public double prepare(PanePlan next, double height, Palette palette) {
        plan = next;
        colours = palette;
        Viewport view = model.navigator().viewport().get();
        int bars = model.bars().size();
        Extent extent = renderer.show(plan.tracks, view.first(bars), view.end(bars));
        plan.levels.forEach(extent::add);
        // A flat price would leave no room for a second label.
        double missing = LEAST_STEPS * plan.leastStep - (extent.high() - extent.low());
        if (!extent.isEmpty() && missing > 0) {
            extent.add(extent.low() > missing / 2 || !plan.log ? extent.low() - missing / 2 : extent.low());
            extent.add(extent.high() + missing / 2);
        }
        boolean empty = extent.isEmpty() && plan.rows.isEmpty();
        double headroom = Legend.LINE_HEIGHT * Legend.linesIn(height, plan.legend.size()) + 8;
        ViewState.ValueRange range = model.scales().ranges().get(plan.id);
        if (!plan.rows.isEmpty()) {
            scale = new ValueScale(0, plan.rows.size() * height / Math.max(1, height - headroom), false, height);
        } else if (range != null && range.high() > range.low()) {
            scale = new ValueScale(range.low(), range.high(), plan.log && range.low() > 0, height);
        } else {
            scale = ValueScale.fitting(
                    extent,
                    plan.log,
                    height,
                    plan.id == ChartModel.PRICE_PANE ? headroom + 16 : headroom,
                    plan.footroom * height);
        }
        problem.setText(plan.problem);
        return valueAxis.prepare(plan, scale, palette, empty);
    }

    public void show(List<TimeTicks.Tick> ticks, double axisWidth, boolean lowest, Palette palette) {
        Viewport view = model.navigator().viewport().get();
        plotWidth = Math.max(1, getWidth() - axisWidth);
        timeAxis.show(view, ticks, palette, lowest);
        valueAxis.show(scale.low(), scale.high(), axisWidth);
        int bars = model.bars().size();
        renderer.setPainter(() -> paint(
                new Frame(
                        Pixels.begin(plotter.getCanvas()), palette, view, scale, bars, plotWidth, Pixels.scaleOf(this)),
                ticks));
        plotter.repaint();
        requestLayout();
    }

    /** Moves the crosshair and updates the legend. Neither repaints the series. */
    public void point(Optional<Pointer> pointer, Palette palette) {
        BarSeries bars = model.bars();
        int bar = Math.max(
                0,
                Math.min(
                        bars.size() - 1,
                        pointer.map(at -> slotAt(at.x()))
                                .orElse(model.navigator().anchor())));
        double value = pointer.filter(at -> at.pane() == plan.id)
                .map(at -> scale.value(at.y()))
                .orElse(Double.NaN);
        legend.show(
                plan.legend.stream().map(line -> line.apply(bar, value)).toList(),
                plotWidth - 16,
                scale.height(),
                palette);
        crosshair.show(pointer, palette);
    }

    @Override
    protected void layoutChildren() {
        plotter.resizeRelocate(0, 0, getWidth(), getHeight());
        legend.resizeRelocate(8, 5, Math.max(0, plotWidth - 16), Math.max(0, scale.height() - 5));
        problem.resizeRelocate(20, 12, Math.max(0, plotWidth - 40), Math.max(0, scale.height() - 12));
    }

    private void paint(Frame frame, List<TimeTicks.Tick> ticks) {
        paints++;
        frame.graphics.setFill(frame.palette.grid());
        ticks.forEach(tick -> frame.column(frame.middle(tick.bar()), frame.hairline(), 0, frame.height));
        valueAxis.gridLines().forEach(y -> frame.column(0, frame.width, y, y));
        plan.layers.forEach(layer -> layer.paint(frame));
    }
}
