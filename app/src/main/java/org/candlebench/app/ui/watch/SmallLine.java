package org.candlebench.app.ui.watch;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polyline;

/** A line of a few values, with no axes. */
final class SmallLine extends Pane {

    private final Polyline line = new Polyline();
    private final Region shade = new Region();

    SmallLine(double width, double height) {
        setMinSize(width, height);
        setPrefSize(width, height);
        setMaxSize(width, height);
        line.getStyleClass().add("small-line");
        shade.getStyleClass().add("small-line-shade");
        shade.setManaged(false);
        getChildren().addAll(shade, line);
    }

    /** {@code shaded} is the share of it, at the right, that is set apart. */
    void show(List<Double> points, double shaded) {
        double[] values = points.stream().mapToDouble(Double::doubleValue).toArray();
        double width = getPrefWidth();
        double height = getPrefHeight();
        DoubleSummaryStatistics range =
                DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
        double size = range.getMax() - range.getMin();
        line.getPoints()
                .setAll(IntStream.range(0, values.length)
                        .filter(i -> Double.isFinite(values[i]))
                        .boxed()
                        .flatMap(i -> Stream.of(
                                width * i / (values.length - 1),
                                1 + (height - 2) * (size > 0 ? (range.getMax() - values[i]) / size : 0.5)))
                        .toList());
        shade.resizeRelocate(width * (1 - shaded), 0, width * shaded, height);
    }
}
