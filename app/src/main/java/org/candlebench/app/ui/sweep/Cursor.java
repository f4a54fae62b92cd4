package org.candlebench.app.ui.sweep;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;

/** The cell that is pointed at and the cell that is on the chart. */
final class Cursor {
    private final SweepModel model;
    private final ChartModel chart;
    private final ObjectProperty<OptionalInt> hovered = new SimpleObjectProperty<>(OptionalInt.empty());

    Cursor(SweepModel model, ChartModel chart) {
        this.model = model;
        this.chart = chart;
    }

    ReadOnlyObjectProperty<OptionalInt> hovered() {
        return hovered;
    }

    /** Marks a cell in both maps, and previews it on the chart. */
    void hover(OptionalInt cell) {
        if (!cell.equals(hovered.get())) {
            hovered.set(cell);
            Optional<Indicator<?>> preview =
                    cell.stream().boxed().findFirst().flatMap(this::indicatorOf).filter(Cursor::isSound);
            chart.editor()
                    .preview(content -> preview.map(indicator -> content.changing(
                                    model.effective().study(), study -> study.withIndicator(indicator)))
                            .orElse(content));
        }
    }

    void apply(int cell) {
        indicatorOf(cell)
                .ifPresent(indicator -> applyIfSound(chart, model.effective().study(), indicator));
    }

    /** A cell's score. A sweep without accounts leaves those to the cell's preview, so they are empty until that is done. */
    OptionalDouble valueOf(Scores scores, int cell, Part part, Metric metric) {
        if (scores.hasAccount() || metric instanceof Score) {
            return OptionalDouble.of(scores.get(cell, part, metric));
        }
        if (Double.isNaN(scores.get(cell, part, Score.TRADES))) {
            return OptionalDouble.of(Double.NaN);
        }
        return model.backtest.outcome().get().stream()
                .filter(shown -> shown.indicator().equals(scores.grid().combination(cell))
                        && shown.rule().equals(scores.rule()))
                .mapToDouble(shown -> shown.backtest().get(part, metric))
                .findFirst();
    }

    /** The cell of the chart's present parameters. */
    OptionalInt presentCell() {
        return model.maps()
                .get()
                .flatMap(shown -> model.plan()
                        .get()
                        .filter(SweepPlan::hasFixedValues)
                        .map(now -> shown.nearest(now.study().indicator())))
                .orElse(OptionalInt.empty());
    }

    /** Applies a neighbour of the present cell; from outside the map, its middle. */
    void move(int columns, int rows) {
        hover(OptionalInt.empty());
        model.maps().get().ifPresent(shown -> {
            int from = presentCell().orElse(shown.cell(shown.columns() / 2, shown.rows() / 2));
            apply(shown.cell(
                    Math.max(0, Math.min(shown.columns() - 1, shown.column(from) + columns)),
                    Math.max(0, Math.min(shown.rows() - 1, shown.row(from) + rows))));
        });
    }

    static void applyIfSound(ChartModel chart, long study, Indicator<?> indicator) {
        if (isSound(indicator)) {
            chart.editor().editStudy(study, old -> old.withIndicator(indicator));
        } else {
            chart.notice(Texts.of("sweep.unsound"));
        }
    }

    private static boolean isSound(Indicator<?> indicator) {
        try {
            indicator.checkSettings();
            return true;
        } catch (IndicatorException unsound) {
            return false;
        }
    }

    private Optional<Indicator<?>> indicatorOf(int cell) {
        return model.plan()
                .get()
                .flatMap(now -> model.maps()
                        .get()
                        .filter(shown -> shown.scores()
                                        .grid()
                                        .base()
                                        .description()
                                        .equals(now.study().indicator().description())
                                && cell < shown.scores().grid().size())
                        .map(shown -> shown.applied(cell, now.study().indicator(), now.fixed())));
    }
}
