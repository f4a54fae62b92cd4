package org.candlebench.app.ui.chart.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import javafx.scene.image.Image;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.ui.common.ColourMap;
import org.candlebench.app.ui.common.Palette;

/**
 * A timeline map as the chart shows it.
 *
 * @param bars the snapshot that its columns count in
 * @param firstBar where the first column starts
 * @param barsPerColumn the width of each
 * @param rows the label of each row, from the foot up
 * @param values by row and column
 * @param low the value of the first colour; NaN if each row is scaled by itself
 * @param marked the row that is on the chart, or -1
 */
public record TimelineOverlay(
        String title,
        BarSeries bars,
        int firstBar,
        int barsPerColumn,
        List<String> rows,
        List<double[]> values,
        double low,
        double high,
        int marked,
        IntConsumer onRowPicked) {

    boolean diverges() {
        return low < 0 && low == -high;
    }

    public double valueAt(int row, int bar) {
        int column = Math.floorDiv(bar - firstBar, barsPerColumn);
        return column >= 0 && column < values.get(row).length ? values.get(row)[column] : Double.NaN;
    }

    public Image image(Palette palette) {
        List<DoubleSummaryStatistics> ranges = values.stream()
                .map(row ->
                        Double.isNaN(low) ? DoubleStream.of(row).filter(Double::isFinite) : DoubleStream.of(low, high))
                .map(DoubleStream::summaryStatistics)
                .toList();
        return colours(palette).image(values.get(0).length, values.size(), (column, row) -> {
            DoubleSummaryStatistics range = ranges.get(row);
            return (values.get(row)[column] - range.getMin())
                    / Math.max(Double.MIN_NORMAL, range.getMax() - range.getMin());
        });
    }

    public ColourMap colours(Palette palette) {
        return diverges() ? palette.diverging() : palette.sequential();
    }
}
