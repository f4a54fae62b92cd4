package org.candlebench.app.ui.chart.pane;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import io.fair_acc.dataset.AxisDescription;
import io.fair_acc.dataset.DataSet;
import java.util.ArrayList;
import java.util.List;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;
import org.candlebench.app.ui.common.Threads;

/** A pane's one renderer. ChartFX's own draw every point, which takes seconds a frame for a million bars. */
final class LayerRenderer extends AbstractRenderer<LayerRenderer> {
    private final List<TrackDataSet> dataSets = new ArrayList<>();
    private Runnable painter = () -> {};

    /** Points the data sets at tracks, and returns the extent of what is in view. */
    Extent show(List<Track> tracks, int firstBar, int endBar) {
        if (dataSets.size() != tracks.size()) {
            dataSets.clear();
            tracks.forEach(track -> dataSets.add(new TrackDataSet()));
            getDatasets().setAll(dataSets);
        }
        Extent extent = new Extent();
        for (int i = 0; i < tracks.size(); i++) {
            dataSets.get(i).show(tracks.get(i), firstBar, endBar);
            AxisDescription limits = dataSets.get(i).getAxisDescription(DataSet.DIM_Y);
            extent.add(limits.getMin());
            extent.add(limits.getMax());
        }
        return extent;
    }

    void setPainter(Runnable paint) {
        painter = paint;
    }

    @Override
    public void render() {
        Threads.guarded(painter);
    }

    /** The pane sets the ranges itself, before the layout, because the axes' shared width depends on them. */
    @Override
    public void updateAxisRange(Axis axis, AxisRange range) {}

    @Override
    protected LayerRenderer getThis() {
        return this;
    }
}
