package org.candlebench.app.ui.watch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.candlebench.app.files.SymbolList;
import org.candlebench.app.session.Screener.Row;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Grids;
import org.candlebench.app.workspace.ListState;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/** The watchlist beside the chart. */
public final class WatchlistPanel extends VBox {
    private static final int MOST_UNREAD = 100;

    private final WatchlistModel model;
    private final TableView<Row> table;

    /** {@code pickStudy} chooses the strategy by its study's id. The rows do not follow a feed, and say so while one is {@code playing}. */
    public WatchlistPanel(
            WatchlistModel model, ObservableValue<Boolean> playing, LongConsumer pickStudy, Runnable importOptions) {
        super(4);
        this.model = model;
        getStyleClass().add("watchlist");
        TextField filter =
                Controls.withId("watch-filter", Controls.named(Texts.of("watch.filter_help"), new TextField()));
        filter.setPromptText(Texts.of("watch.filter", model.size()));
        model.filter.bind(filter.textProperty());
        table = Controls.withId("watchlist", Grids.table(Texts.of("watch.name"), Texts.of("watch.none"), row -> {}));
        addColumns();
        table.setItems(model.shown());
        model.shown().comparatorProperty().bind(table.comparatorProperty());
        table.opacityProperty()
                .bind(model.cancelled
                        .or(BooleanExpression.booleanExpression(playing))
                        .map(dim -> dim ? 0.5 : 1));
        table.setMinHeight(90);
        followSelection();
        getChildren()
                .addAll(
                        Controls.row(Controls.sized(150, filter), Controls.growing(strategy(pickStudy))),
                        Controls.growing(table),
                        Controls.shownWhen(
                                playing, Controls.paragraph(Texts.of("watch.not_fed"), "problem", "small-text")),
                        progress(),
                        unread(importOptions));
    }

    private void addColumns() {
        addNodes(Texts.of("watch.compare"), 30, () -> new CompareCell(model));
        Grids.addText(table, Texts.of("watch.symbol"), 76, Row::symbol);
        Grids.addNumber(
                table, Texts.of("watch.last"), 68, Row::close, row -> Formats.fixed(row.close(), row.decimals()));
        Grids.addNumber(
                table, Texts.of("watch.change"), 62, Row::change, row -> Formats.signedPercent(row.change(), 2));
        addNodes("", 52, LineCell::new);
        Grids.addNumber(
                table,
                Texts.of("watch.position"),
                46,
                row -> row.result().map(result -> (double) result.position()).orElse(Double.NaN),
                WatchlistModel::position);
        ToDoubleFunction<Row> since = row -> row.result().stream()
                .flatMapToInt(result -> result.barsSinceChange().stream())
                .asDoubleStream()
                .findFirst()
                .orElse(Double.NaN);
        Grids.addNumber(table, Texts.of("watch.since"), 42, since, row -> Formats.fixed(since.applyAsDouble(row), 0));
    }

    private void addNodes(String title, double width, Supplier<TableCell<Row, Row>> cells) {
        TableColumn<Row, Row> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(any -> cells.get());
        column.setSortable(false);
        column.setMinWidth(width);
        column.setMaxWidth(width);
        table.getColumns().add(column);
    }

    /** The selection is the chart's symbol. Sorting, filtering and new rows move it too, and those must open nothing. */
    private void followSelection() {
        Runnable open = () -> Optional.ofNullable(table.getSelectionModel().getSelectedItem())
                .ifPresent(row -> model.open(row.symbol()));
        Runnable select = () -> table.getSelectionModel().clearAndSelect(model.place());
        table.setOnMouseClicked(event -> open.run());
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int step = switch (event.getCode()) {
                case UP -> -1;
                case DOWN -> 1;
                case PAGE_UP -> -10;
                case PAGE_DOWN -> 10;
                case HOME -> -model.size();
                case END -> model.size();
                default -> 0;
            };
            if (step != 0 && !event.isShortcutDown() && !event.isShiftDown()) {
                model.step(step);
                event.consume();
            } else if (event.getCode() == KeyCode.SPACE) {
                ListState state = model.state().get();
                model.compare(state.symbol(), !state.compared().contains(state.symbol()));
                event.consume();
            }
        });
        model.shown().addListener((InvalidationListener) changed -> Platform.runLater(select));
        Controls.watch(model.state().map(ListState::symbol), symbol -> {
            select.run();
            if (!(table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow)) {
                table.scrollTo(Math.max(0, model.place()));
            } else if (model.place() >= 0) {
                flow.scrollTo(model.place());
            }
        });
    }

    private Choice<Study> strategy(LongConsumer pickStudy) {
        Choice<Study> choice = Controls.withId(
                "watch-strategy",
                new Choice<>(
                        Texts.of("watch.strategy"),
                        study -> study.indicator().description().shortTitle(),
                        study -> pickStudy.accept(study.id())));
        choice.setPromptText(Texts.of("watch.no_strategy"));
        Runnable refresh = () -> choice.present(
                model.chart.editor().content().get().studies().stream()
                        .filter(study -> Sweep.canScore(study.indicator()))
                        .toList(),
                model.study.get().orElse(null));
        model.chart.editor().content().addListener((property, old, now) -> refresh.run());
        Controls.watch(model.study, study -> refresh.run());
        return choice;
    }

    /** It keeps its room, so that the table does not jump. */
    private Node progress() {
        ProgressBar bar = Controls.sized(70, new ProgressBar());
        bar.progressProperty().bind(model.progress);
        bar.setAccessibleText(Texts.of("watch.progress"));
        Hyperlink cancel = Controls.withId("watch-cancel", new Hyperlink(Texts.of("dialog.cancel")));
        cancel.setOnAction(event -> model.cancel());
        Hyperlink again = Controls.withId("watch-again", new Hyperlink(Texts.of("sweep.again")));
        again.setOnAction(event -> model.restart());
        Label note = Controls.withId("watch-note", Controls.label("", "muted", "small-text"));
        note.textProperty()
                .bind(Bindings.createStringBinding(this::note, model.rows(), model.state(), model.cancelled));
        Controls.explained(Texts.of("watch.note_help"), note);
        ObservableValue<Boolean> busy = model.progress.lessThan(1);
        HBox row = Controls.row(
                Controls.growing(note),
                Controls.shownWhen(busy, bar),
                Controls.shownWhen(busy, cancel),
                Controls.shownWhen(model.cancelled, again));
        row.setMinHeight(20);
        return row;
    }

    private String note() {
        if (model.cancelled.get()) {
            return Texts.of("watch.cancelled");
        }
        Function<Integer, Long> count = side -> model.rows().stream()
                .flatMap(row -> row.result().stream())
                .filter(result -> result.position() == side)
                .count();
        return model.rows().stream()
                .filter(row -> row.symbol().equals(model.state().get().symbol())
                        && !row.problem().isEmpty())
                .map(Row::problem)
                .findFirst()
                .orElse(
                        model.study.get().isEmpty()
                                ? ""
                                : Texts.of("watch.counts", count.apply(1), count.apply(-1), count.apply(0)));
    }

    private Node unread(Runnable importOptions) {
        List<SymbolList.Unread> unread = model.list.unread();
        VBox reasons = new VBox(3);
        unread.stream()
                .limit(MOST_UNREAD)
                .forEach(left -> reasons.getChildren()
                        .add(Controls.paragraph(left.reason().sentence(left.label()), "small-text")));
        if (unread.size() > MOST_UNREAD) {
            reasons.getChildren()
                    .add(Controls.paragraph(
                            Texts.of("watch.more_unread", unread.size() - MOST_UNREAD), "muted", "small-text"));
        }
        if (unread.stream().anyMatch(left -> left.reason().question().isPresent())) {
            reasons.getChildren()
                    .add(
                            0,
                            Controls.withId(
                                    "watch-options", Controls.button(Texts.of("tab.import_options"), importOptions)));
        }
        ScrollPane scrolling = Controls.withId("unread-reasons", Controls.scrolling(reasons));
        scrolling.setMinHeight(72);
        scrolling.setMaxHeight(72);
        BooleanProperty open = new SimpleBooleanProperty();
        Hyperlink toggle = Controls.withId(
                "unread", new Hyperlink(unread.isEmpty() ? "" : Texts.of("watch.unread", unread.size())));
        toggle.setOnAction(event -> {
            toggle.setVisited(false);
            open.set(!open.get());
        });
        return Controls.shownWhen(
                toggle.textProperty().isNotEmpty(), new VBox(toggle, Controls.shownWhen(open, scrolling)));
    }

    private static final class LineCell extends TableCell<Row, Row> {
        private final SmallLine line = new SmallLine(44, 14);

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            line.show(row == null ? List.of() : row.recent(), 0);
            setGraphic(line);
        }
    }

    private static final class CompareCell extends TableCell<Row, Row> {
        private final CheckBox box = Controls.named(Texts.of("watch.compare_help"), new CheckBox());
        private final WatchlistModel model;
        private final InvalidationListener refresh = changed -> updateItem(getItem(), isEmpty());

        CompareCell(WatchlistModel model) {
            this.model = model;
            box.setFocusTraversable(false);
            box.setOnAction(event -> model.compare(getItem().symbol(), box.isSelected()));
            model.state().addListener(new WeakInvalidationListener(refresh));
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            List<String> compared = model.state().get().compared();
            box.setSelected(row != null && compared.contains(row.symbol()));
            box.setId(row == null ? null : "compare-" + row.symbol());
            setGraphic(row == null ? null : box);
        }
    }
}
