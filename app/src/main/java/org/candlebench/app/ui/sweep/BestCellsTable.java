package org.candlebench.app.ui.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Grids;
import org.candlebench.app.ui.sweep.BestCellsModel.Row;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.BasketScore;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;

/** The table of the best cells. It is filled only while it is in view. */
final class BestCellsTable {
    private BestCellsTable() {}

    static Node of(SweepModel model, ObservableValue<Boolean> inView) {
        TableView<Row> table = Controls.withId(
                "best-cells",
                Grids.table(
                        Texts.of("sweep.best_cells"),
                        Texts.of("sweep.no_cells"),
                        row -> model.cursor.apply(row.cell())));
        table.opacityProperty().bind(model.runner.superseded().map(dim -> dim ? 0.5 : 1));
        List<Object> layout = new ArrayList<>();
        model.bestCells.rows().addListener((property, old, rows) -> {
            rows.stream().findFirst().map(Row::maps).ifPresent(maps -> {
                List<Parameter<?>> parameters = Stream.of(
                                maps.across(), maps.up(), maps.plane().sliced())
                        .flatMap(Optional::stream)
                        .<Parameter<?>>map(Grid.Axis::parameter)
                        .toList();
                Metric ranking = maps.score() == AccountScore.NET_PROFIT || maps.score() == Score.TRADES
                        ? Score.SHARPE
                        : maps.score();
                Metric outcome =
                        maps.scores().basket().isPresent() && !maps.scores().hasAccount()
                                ? BasketScore.SHARE_GAINING
                                : AccountScore.NET_PROFIT;
                if (!layout.equals(List.of(parameters, ranking, outcome))) {
                    layout.clear();
                    layout.addAll(List.of(parameters, ranking, outcome));
                    addColumns(table, parameters, ranking, outcome);
                }
            });
            table.getItems().setAll(rows);
            table.sort();
        });
        Runnable refresh = () -> model.bestCells.show(model.maps().get().filter(maps -> inView.getValue()));
        model.maps().addListener((property, old, now) -> refresh.run());
        Controls.watch(inView, now -> refresh.run());
        return table;
    }

    private static void addColumns(
            TableView<Row> table, List<Parameter<?>> parameters, Metric ranking, Metric outcome) {
        table.getItems().clear();
        table.getColumns().clear();
        // A table in view shares out its width after each new column, which would give nearly all to the first.
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        for (Parameter<?> parameter : parameters) {
            Function<Row, Indicator<?>> settings =
                    row -> row.maps().scores().grid().combination(row.cell());
            Grids.addNumber(
                    table,
                    parameter.label(),
                    10 + 6 * Math.min(12, parameter.label().length()),
                    row -> settings.apply(row).get(parameter) instanceof Number number
                            ? number.doubleValue()
                            : parameter.choices().indexOf(settings.apply(row).get(parameter)),
                    row -> Formats.value(parameter, settings.apply(row).text(parameter)));
        }
        for (Part part : Part.values()) {
            for (Metric metric :
                    part == Part.TUNING ? List.of(ranking, outcome, Score.TRADES) : List.of(ranking, outcome)) {
                String name = Formats.name(metric);
                Grids.addNumber(
                        table,
                        part == Part.TUNING ? name.replace(' ', '\n') : Texts.of("part.hold_out") + "\n" + name,
                        metric == Score.SHARPE || metric == Score.TRADES ? (part == Part.TUNING ? 48 : 58) : 72,
                        row -> row.get(part, metric),
                        row -> Formats.score(metric, row.get(part, metric)));
            }
        }
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    }
}
