package org.candlebench.app.ui.chart.pane;

import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.AbstractDataSet;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;

/** A track as a ChartFX data set, without a copy. Its limits are those of the bars in view, so the axis fits what is visible. */
@SuppressWarnings("unchecked") // ChartFX's own lock() does not match its interface.
final class TrackDataSet extends AbstractDataSet<TrackDataSet> {
    private static final long serialVersionUID = 1;

    private transient Track track = Track.EMPTY;
    private int first;
    private int end;

    TrackDataSet() {
        super("track", 2);
    }

    void show(Track values, int firstBar, int endBar) {
        track = values;
        first = firstBar;
        end = endBar;
        recomputeLimits(DIM_X);
        recomputeLimits(DIM_Y);
    }

    @Override
    public double get(int dimension, int bar) {
        return dimension == DIM_X ? bar + 0.5 : track.get(bar);
    }

    @Override
    public int getDataCount() {
        return track.size();
    }

    @Override
    public DataSet recomputeLimits(int dimension) {
        Extent extent = dimension == DIM_X ? new Extent() : track.extremes(first, end, new Extent());
        if (dimension == DIM_X) {
            getAxisDescription(dimension).set(first, end);
        } else {
            getAxisDescription(dimension)
                    .set(extent.isEmpty() ? Double.NaN : extent.low(), extent.isEmpty() ? Double.NaN : extent.high());
        }
        return this;
    }

    @Override
    public DataSet set(DataSet other, boolean copy) {
        throw new UnsupportedOperationException("A track is read-only.");
    }
}
