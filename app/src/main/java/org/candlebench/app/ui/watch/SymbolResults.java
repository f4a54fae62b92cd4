package org.candlebench.app.ui.watch;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.collections.transformation.SortedList;
import javafx.geometry.Orientation;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.candlebench.app.session.Screener;
import org.candlebench.app.session.Screener.Row;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Grids;
import org.jspecify.annotations.Nullable;

/** What the setting on the chart did on each symbol: a table beside a strip of small equity curves. A click opens the symbol. */
public final class SymbolResults extends HBox {

    public SymbolResults(WatchlistModel model) {
        super(8);
        ListView<Row> strip = Controls.withId("equity-strip", new ListView<>());
        strip.setAccessibleText(Texts.of("watch.strip"));
        strip.setOrientation(Orientation.HORIZONTAL);
        strip.setMinHeight(78);
        strip.setMaxHeight(78);
        strip.setFocusTraversable(false);
        strip.setCellFactory(view -> new Curve(model));
        TableView<Row> table = Controls.withId(
                "symbol-results", Grids.table(Texts.of("score.symbols"), "", row -> model.open(row.symbol())));
        Grids.addText(table, Texts.of("watch.symbol"), 100, Row::symbol);
        addColumn(table, Texts.of("part.tuning"), Screener.Result::tuningProfit, Formats::profit);
        addColumn(table, Texts.of("part.hold_out"), Screener.Result::holdOutProfit, Formats::profit);
        addColumn(table, Texts.of("score.trades"), Screener.Result::trades, trades -> Formats.fixed(trades, 0));
        SortedList<Row> sorted = new SortedList<>(model.rows());
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setItems(sorted);
        strip.setItems(sorted);
        opacityProperty().bind(model.stale().map(dim -> dim ? 0.6 : 1));
        Label caption = Controls.label("", "muted", "small-text");
        caption.textProperty()
                .bind(model.study.map(study -> study.map(
                                each -> Texts.of("watch.results", Formats.settings(each.indicator())))
                        .orElse("")));
        VBox curves = new VBox(4, caption, strip);
        Stream.of(table, curves).forEach(half -> Controls.growing(half).setPrefWidth(1));
        table.setMinWidth(300);
        curves.setMinWidth(0);
        getChildren().addAll(table, curves);
    }

    private static void addColumn(
            TableView<Row> table, String title, ToDoubleFunction<Screener.Result> value, DoubleFunction<String> text) {
        ToDoubleFunction<Row> number =
                row -> row.result().map(value::applyAsDouble).orElse(Double.NaN);
        Grids.addNumber(table, title, 80, number, row -> text.apply(number.applyAsDouble(row)));
    }

    private static final class Curve extends ListCell<Row> {
        private final SmallLine line = new SmallLine(64, 36);

        Curve(WatchlistModel model) {
            getStyleClass().add("curve");
            setContentDisplay(ContentDisplay.TOP);
            setMinWidth(74);
            setPrefWidth(74);
            setOnMousePressed(event -> Optional.ofNullable(getItem()).ifPresent(row -> model.open(row.symbol())));
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            Optional<Screener.Result> result = Optional.ofNullable(row).flatMap(Row::result);
            line.show(
                    result.map(Screener.Result::equity).orElse(List.of()),
                    result.map(Screener.Result::holdOutShare).orElse(0.0));
            setText(row == null ? null : row.symbol());
            setGraphic(line);
        }
    }
}
