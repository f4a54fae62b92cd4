package org.candlebench.app.ui.chart.axes;

import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import org.candlebench.app.ui.common.Pixels;

/** A ChartFX axis of a set thickness, so that stacked panes line up, which paints labels that it is given. */
abstract class PlainAxis extends DefaultNumericAxis {
    private double thickness;

    PlainAxis() {
        setAutoRanging(false);
        setName("");
        getCanvas().setCache(false);
        getCanvas().setMouseTransparent(true);
    }

    abstract void paint(GraphicsContext graphics, double pixel);

    public final void show(double min, double max, double breadth) {
        set(min, max);
        if (breadth != thickness) {
            thickness = breadth;
            requestLayout();
        }
        invalidateCanvas.run();
    }

    @Override
    public final void drawAxis(GraphicsContext unused, double width, double height) {
        if (thickness > 0) {
            GraphicsContext graphics = Pixels.begin(getCanvas());
            graphics.setTextBaseline(VPos.CENTER);
            paint(graphics, 1 / Pixels.scaleOf(this));
        }
    }

    @Override
    protected final double computePrefWidth(double height) {
        return getSide() == Side.RIGHT ? thickness : 0;
    }

    @Override
    protected final double computePrefHeight(double width) {
        return getSide() == Side.BOTTOM ? thickness : 0;
    }

    /** ChartFX would measure and format ticks that are never drawn. */
    @Override
    protected final void updateMajorTickMarks(AxisRange range) {}

    @Override
    protected final void calculateMinorTickValues(DoubleArrayList ticks) {}
}
