package org.candlebench.app.ui.chart.pane;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.events.ChartBits;
import java.util.List;
import javafx.scene.Node;
import org.candlebench.app.ui.chart.axes.TimeAxis;
import org.candlebench.app.ui.chart.axes.ValueAxis;

/** A ChartFX chart without its title, legend, grid and pop-up tool bar. */
public final class Plotter extends XYChart {
    private final LayerRenderer renderer;

    Plotter(TimeAxis time, ValueAxis values, LayerRenderer renderer) {
        this.renderer = renderer;
        time.setSide(Side.BOTTOM);
        values.setSide(Side.RIGHT);
        getAxes().addAll(List.of(time, values));
        getRenderers().setAll(List.of(renderer));
        getTitleLegendPane()
                .getChildren()
                .removeAll(List.of(getTitleLabel(), getLegend().getNode()));
        getMenuPane().setTop(null);
        getMenuPane().setTriggerDistance(0);
        getCanvas().setCache(false);
        getCanvas().setMouseTransparent(true);
    }

    /** The node that takes the pointer over the plot, in the canvas's coordinates. */
    public Node plot() {
        return getCanvas().getParent();
    }

    /** Asks for a repaint within the pulse whose layout is running. */
    void repaint() {
        fireInvalidated(ChartBits.ChartCanvas);
        runPreLayout();
    }

    @Override
    protected void updateLegend(List<io.fair_acc.chartfx.renderer.Renderer> renderers) {}

    @Override
    public void updateAxisRange() {}

    @Override
    protected void redrawCanvas() {
        renderer.render();
    }
}
