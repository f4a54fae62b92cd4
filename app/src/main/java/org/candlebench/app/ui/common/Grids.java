package org.candlebench.app.ui.common;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;

/** Read-only tables. */
public final class Grids {
    private static final double SCROLL_BAR = 12;

    private Grids() {}

    /** A table whose rows can be picked by a click or by Enter. */
    public static <R> TableView<R> table(String name, String whenEmpty, Consumer<R> onPicked) {
        TableView<R> table = new TableView<>();
        table.setAccessibleText(name);
        table.setPlaceholder(Controls.paragraph(whenEmpty, "muted"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setRowFactory(view -> {
            TableRow<R> row = new TableRow<>();
            // On the press, because a live table may have moved on by the release.
            row.setOnMousePressed(event -> Optional.ofNullable(row.getItem()).ifPresent(onPicked));
            return row;
        });
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(onPicked);
            }
        });
        return table;
    }

    public static <R> void addText(TableView<R> table, String title, double width, Function<R, String> text) {
        TableColumn<R, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        table.getColumns().add(column);
    }

    /** A column that sorts by its numbers, with those that are missing lowest. */
    public static <R> void addNumber(
            TableView<R> table, String title, double width, ToDoubleFunction<R> number, Function<R, String> text) {
        TableColumn<R, Shown> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(
                new Shown(number.applyAsDouble(cell.getValue()), text.apply(cell.getValue()))));
        column.setComparator(Comparator.comparingDouble(
                shown -> Double.isNaN(shown.number()) ? Double.NEGATIVE_INFINITY : shown.number()));
        column.getStyleClass().add("number");
        column.setPrefWidth(width);
        table.getColumns().add(column);
    }

    /** For a table whose cells are of no use when cut short. Call it after the last column. */
    public static void scrollWhenNarrow(TableView<?> table) {
        double needed = table.getColumns().stream()
                .mapToDouble(TableColumn::getPrefWidth)
                .sum();
        table.getColumns().forEach(column -> column.setMinWidth(column.getPrefWidth()));
        table.widthProperty()
                .addListener((property, old, width) -> table.setColumnResizePolicy(
                        width.doubleValue() < needed + SCROLL_BAR
                                ? TableView.UNCONSTRAINED_RESIZE_POLICY
                                : TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS));
    }

    private record Shown(double number, String text) {
        @Override
        public String toString() {
            return text;
        }
    }
}
