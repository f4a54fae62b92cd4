package org.candlebench.app.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.ChartView;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.DataSource;

/** The row of tabs, and the place where the selected one is shown. They are apart, so that the toolbar can lie between them. */
final class TabArea {
    final TabPane strip = new TabPane();
    final StackPane content = new StackPane();

    private final WorkbenchModel model;
    private final Function<TabModel, TabView> create;
    private final Map<TabModel, Tab> tabs = new HashMap<>();
    private final Map<TabModel, TabView> views = new HashMap<>();
    private final Node welcome;
    private boolean arranging;

    TabArea(WorkbenchModel model, Choosers choosers, Function<TabModel, TabView> create) {
        this.model = model;
        this.create = create;
        welcome = welcome(model, choosers);
        strip.setId("tabs");
        strip.setAccessibleText(Texts.of("tab.list"));
        strip.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        strip.setOnMouseClicked(event -> focusChart());
        // A closing tab fades away slowly, and holds on to its chart until then.
        strip.setStyle("-fx-open-tab-animation: none; -fx-close-tab-animation: none;");
        strip.getSelectionModel().selectedIndexProperty().addListener((property, old, index) -> {
            if (!arranging && index.intValue() >= 0) {
                model.selected.set(Optional.of(model.tabs.get(index.intValue())));
            }
        });
        content.setMinSize(0, 0);
        model.tabs.addListener((InvalidationListener) changed -> arrange());
        Controls.watch(model.selected, tab -> arrange());
    }

    Optional<ChartView> chart() {
        return model.selected.get().map(views::get).flatMap(TabView::chart);
    }

    void focusChart() {
        chart().ifPresent(ChartView::focus);
    }

    private void arrange() {
        arranging = true;
        tabs.entrySet().removeIf(entry -> !model.tabs.contains(entry.getKey()) && discard(entry.getValue()));
        views.entrySet().removeIf(entry -> !model.tabs.contains(entry.getKey()));
        model.tabs.stream().filter(tab -> !tabs.containsKey(tab)).forEach(this::add);
        model.selected.get().map(tabs::get).ifPresent(strip.getSelectionModel()::select);
        arranging = false;
        Node shown = model.selected
                .get()
                .<Node>map(tab -> views.computeIfAbsent(tab, create))
                .orElse(welcome);
        if (!content.getChildren().equals(List.of(shown))) {
            content.getChildren().setAll(List.of(shown));
        }
    }

    private void add(TabModel tab) {
        Tab header = new Tab();
        header.textProperty().bind(tab.title);
        header.setOnCloseRequest(event -> {
            event.consume();
            model.close(tab);
        });
        tabs.put(tab, header);
        strip.getTabs().add(header);
    }

    /** The tab pane's skin can keep a removed tab, which must then not keep the chart. */
    private boolean discard(Tab header) {
        header.textProperty().unbind();
        header.setOnCloseRequest(null);
        return strip.getTabs().remove(header);
    }

    private static Node welcome(WorkbenchModel model, Choosers choosers) {
        HBox samples = Controls.row(DataSource.samples().stream()
                .map(sample -> Controls.button(sample.title(), () -> model.open(sample, opened -> {})))
                .toArray(Node[]::new));
        samples.setAlignment(Pos.CENTER);
        Button open = Controls.button(
                Texts.of("action.open"), () -> choosers.candleFiles().forEach(model::open));
        open.getStyleClass().add(Styles.ACCENT);
        VBox box = new VBox(
                14,
                Controls.label(Texts.of("welcome.title"), "heading"),
                Controls.label(Texts.of("welcome.formats"), "muted"),
                open,
                Controls.label(Texts.of("welcome.samples"), "muted"),
                samples);
        box.setAlignment(Pos.CENTER);
        return Controls.shownWhen(Bindings.isEmpty(model.loader.running), box);
    }
}
