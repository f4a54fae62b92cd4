package org.candlebench.app.ui.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Grids;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;

/** The table of the best cells, and that of the trades. Each is filled only while it is in view. */
final class ResultTables {
    private static final int BEST_CELLS = 100;

    private record Ranked(Maps maps, int cell) {
        double get(Part part, Score score) {
            return maps.scores().get(cell, part, score);
        }
    }

    private record Traded(BarSeries bars, Backtest.Trade trade) {}

    private ResultTables() {}

    static Node bestCells(SweepModel model, ObservableValue<Boolean> inView) {
        TableView<Ranked> table = Controls.withId(
                "best-cells",
                Grids.table(Texts.of("sweep.best_cells"), Texts.of("sweep.no_cells"), row -> model.apply(row.cell())));
        table.opacityProperty().bind(model.runner.superseded().map(dim -> dim ? 0.5 : 1));
        List<Object> layout = new ArrayList<>();
        Runnable refresh = () -> {
            Optional<Maps> shown = model.maps().get().filter(maps -> inView.getValue());
            shown.ifPresent(maps -> {
                List<Parameter<?>> parameters = Stream.of(maps.across(), maps.up())
                        .flatMap(Optional::stream)
                        .<Parameter<?>>map(Grid.Axis::parameter)
                        .toList();
                if (table.getColumns().isEmpty() || !layout.equals(parameters)) {
                    layout.clear();
                    layout.addAll(parameters);
                    addColumns(table, parameters);
                }
            });
            table.getItems().setAll(shown.map(ResultTables::best).orElse(List.of()));
            table.sort();
        };
        model.maps().addListener((property, old, now) -> refresh.run());
        Controls.watch(inView, now -> refresh.run());
        return table;
    }

    static Node trades(SweepModel model, ObservableValue<Boolean> inView) {
        ChartModel chart = model.chart;
        TableView<Traded> table = Controls.withId(
                "trades",
                Grids.table(
                        Texts.of("score.trades"),
                        Texts.of("sweep.no_trades"),
                        row -> chart.navigator()
                                .reveal(row.trade().entry(), row.trade().exit())));
        Grids.addText(
                table,
                Texts.of("trade.side"),
                46,
                row -> row.trade().side() > 0 ? Texts.of("trade.long") : Texts.of("trade.short"));
        Grids.addText(
                table,
                Texts.of("trade.entry"),
                118,
                row -> Formats.shortTime(
                        row.bars().moment(row.trade().entry()), row.bars().timeframe()));
        ToDoubleFunction<Traded> price =
                row -> row.bars().track(Field.OPEN).get(row.trade().entry());
        Grids.addNumber(table, Texts.of("trade.price"), 84, price, row -> chart.price(price.applyAsDouble(row)));
        Grids.addNumber(
                table,
                Texts.of("trade.bars"),
                60,
                row -> row.trade().exit() - row.trade().entry(),
                row -> (row.trade().exit() - row.trade().entry())
                        + (row.trade().stillOpen() ? " " + Texts.of("trade.open") : ""));
        Grids.addNumber(
                table,
                Texts.of("score.return"),
                70,
                row -> row.trade().gain(),
                row -> Formats.signedPercent(row.trade().gain(), 2));
        Runnable refresh = () -> {
            table.getItems()
                    .setAll(model.backtest
                            .outcome()
                            .get()
                            .filter(outcome -> inView.getValue())
                            .map(BacktestModel.Outcome::overlay)
                            .map(overlay -> overlay.trades().stream()
                                    .map(trade -> new Traded(overlay.bars(), trade))
                                    .toList())
                            .orElse(List.of()));
            table.sort();
        };
        model.backtest.outcome().addListener((property, old, now) -> refresh.run());
        Controls.watch(inView, now -> refresh.run());
        return table;
    }

    private static void addColumns(TableView<Ranked> table, List<Parameter<?>> parameters) {
        table.getItems().clear();
        table.getColumns().clear();
        // A table in view shares out its width after each new column, which would give nearly all to the first.
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        for (Parameter<?> parameter : parameters) {
            Function<Ranked, Indicator<?>> settings =
                    row -> row.maps().scores().grid().combination(row.cell());
            Grids.addNumber(
                    table,
                    parameter.label(),
                    10 + 6 * parameter.label().length(),
                    row -> settings.apply(row).get(parameter) instanceof Number number
                            ? number.doubleValue()
                            : parameter.choices().indexOf(settings.apply(row).get(parameter)),
                    row -> Formats.value(parameter, settings.apply(row).text(parameter)));
        }
        for (Part part : Part.values()) {
            for (Score score : part == Part.TUNING
                    ? List.of(Score.SHARPE, Score.RETURN, Score.TRADES)
                    : List.of(Score.SHARPE, Score.RETURN)) {
                Grids.addNumber(
                        table,
                        (part == Part.TUNING ? "" : Texts.of("part.hold_out") + "\n") + Texts.named("score", score),
                        score == Score.RETURN ? 72 : part == Part.TUNING ? 48 : 58,
                        row -> row.get(part, score),
                        row -> Formats.score(score, row.get(part, score)));
            }
        }
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    }

    private static List<Ranked> best(Maps maps) {
        Comparator<Integer> worstFirst = Comparator.<Integer>comparingDouble(cell -> maps.value(cell, Part.TUNING))
                .thenComparing(Comparator.reverseOrder());
        PriorityQueue<Integer> kept = new PriorityQueue<>(worstFirst);
        for (int cell = 0; cell < maps.scores().grid().size(); cell++) {
            double value = maps.value(cell, Part.TUNING);
            if (!Double.isNaN(value) && (kept.size() < BEST_CELLS || value > maps.value(kept.element(), Part.TUNING))) {
                kept.add(cell);
                if (kept.size() > BEST_CELLS) {
                    kept.remove();
                }
            }
        }
        return kept.stream()
                .sorted(worstFirst.reversed())
                .map(cell -> new Ranked(maps, cell))
                .toList();
    }
}
