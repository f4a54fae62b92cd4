package org.candlebench.app.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.ChartView;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Grip;
import org.candlebench.app.ui.live.AlertsPanel;
import org.candlebench.app.ui.live.LiveBar;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.ui.live.SignalList;
import org.candlebench.app.ui.script.ScriptTabs;
import org.candlebench.app.ui.studies.StudiesPanel;
import org.candlebench.app.ui.sweep.ResultTabs;
import org.candlebench.app.ui.sweep.SweepPanel;
import org.candlebench.app.ui.watch.WatchlistPanel;
import org.candlebench.app.workspace.Presets;
import org.candlebench.app.workspace.SweepSettings;

/** A tab's chart, with the studies at its left, the dock below, and the sweep panel at its right. */
final class BenchView extends BorderPane {
    private static final double LEAST_CHART = 260;
    private static final double LEAST_LEFT = 220;
    private static final double LEAST_SWEEP = 420;
    private static final double LEAST_DOCK = 110;

    final ChartView chart;
    private final Bench bench;
    private final WorkbenchModel model;
    private final HBox charts = new HBox();
    private final ObservableValue<Boolean> sweeping;
    private Optional<BesideView> beside = Optional.empty();

    BenchView(Bench bench, WorkbenchModel model, Presets presets, Exports exports, Choosers choosers) {
        this.bench = bench;
        this.model = model;
        sweeping = bench.sweep().settings().map(SweepSettings::open);
        chart = new ChartView(bench.chart(), model.theme);
        Controls.watch(bench.beside().chart(), this::showBeside);
        setTop(Banners.splits(bench, model));
        VBox middle = new VBox(Controls.growing(charts));
        whenFirst(
                bench.live().mode().isNotEqualTo(LiveModel.Mode.OFF),
                () -> middle.getChildren().add(1, new LiveBar(bench.live(), bench.chart(), chart::focus)));
        middle.setMinSize(0, 0);
        addDock(middle, choosers);
        setCenter(Controls.shownWhen(bench.sweep().filling().not(), middle));
        addStudies(presets);
        whenFirst(sweeping, () -> {
            SweepPanel panel = new SweepPanel(
                    bench.sweep(),
                    model.theme,
                    bench.live().mode().map(LiveModel.Mode.SIMULATED::equals),
                    () -> exports.copyCommand(bench),
                    bench.scripts()::edit);
            size(
                    panel.prefWidthProperty(),
                    () -> bench.sweep().filling().get()
                            ? getWidth() - 4
                            : within(
                                    model.panels.sweep.get(),
                                    LEAST_SWEEP,
                                    getWidth() - LEAST_CHART - (model.panels.studiesShown.get() ? LEAST_LEFT : 0)));
            setRight(Controls.shownWhen(
                    sweeping, new HBox(new Grip(panel, Side.RIGHT, model.panels.sweep::set), panel)));
        });
    }

    private void showBeside(Optional<ChartModel> second) {
        beside.ifPresent(old -> old.chart.detach());
        beside = second.map(shown -> new BesideView(bench.beside(), shown, model.theme));
        charts.getChildren().retainAll(List.of(chart));
        if (charts.getChildren().isEmpty()) {
            charts.getChildren().add(half(chart));
        }
        beside.ifPresent(view -> {
            view.chart.link(chart);
            charts.getChildren().addAll(Controls.rule(), half(view));
        });
        chart.focus();
    }

    private static Region half(Region chart) {
        chart.setMinWidth(0);
        chart.setPrefSize(1, 1);
        return Controls.growing(chart);
    }

    private void addStudies(Presets presets) {
        ScrollPane studies = Controls.scrolling(new Region());
        model.firstChart.then(
                () -> studies.setContent(new StudiesPanel(bench.chart(), presets, model.theme, bench.scripts()::edit)));
        bench.chart().editor().content().addListener((property, old, now) -> {
            if (now.studies().size() > old.studies().size()) {
                studies.applyCss();
                studies.layout();
                studies.setVvalue(1);
            }
        });
        Region left = Controls.withId("left-panel", withWatchlist(studies));
        left.getStyleClass().add("side-panel");
        left.setMinWidth(USE_PREF_SIZE);
        DoubleProperty width = bench.watchlist().isPresent() ? model.panels.watchlist : model.panels.studies;
        size(
                left.prefWidthProperty(),
                () -> within(
                        width.get(),
                        LEAST_LEFT,
                        getWidth()
                                - LEAST_CHART
                                - (sweeping.getValue() ? Math.max(LEAST_SWEEP, model.panels.sweep.get()) : 0)));
        setLeft(Controls.shownWhen(
                model.panels.studiesShown.and(bench.sweep().filling().not()),
                new HBox(left, new Grip(left, Side.LEFT, width::set))));
    }

    private Region withWatchlist(Region studies) {
        return bench.watchlist()
                .<Region>map(list -> {
                    SplitPane both = new SplitPane(
                            new WatchlistPanel(
                                    list,
                                    bench.live().mode().isNotEqualTo(LiveModel.Mode.OFF),
                                    id -> bench.sweep().change(old -> old.withStudy(id)),
                                    () -> model.selected.get().ifPresent(model::adjust)),
                            studies);
                    both.setOrientation(Orientation.VERTICAL);
                    return both;
                })
                .orElse(studies);
    }

    /** The dock is built when it first has a tab. */
    private void addDock(VBox middle, Choosers choosers) {
        BooleanBinding live = bench.live().mode().isNotEqualTo(LiveModel.Mode.OFF);
        BooleanBinding alerting = bench.alerts().shown().or(live);
        whenFirst(
                Bindings.isNotEmpty(bench.scripts().open())
                        .or(alerting)
                        .or(BooleanExpression.booleanExpression(bench.sweep().trades()))
                        .or(BooleanExpression.booleanExpression(sweeping)),
                () -> {
                    Dock dock = new Dock(model.panels.dockOpen);
                    ResultTabs.of(bench.sweep(), model.theme).forEach(dock::add);
                    dock.add(new ResultTabs.Page(
                            "signals",
                            Texts.of("signal.list"),
                            live,
                            inView -> new SignalList(bench.live(), bench.chart())));
                    Tab alerts = dock.add(new ResultTabs.Page(
                            "alerts", Texts.of("action.alerts"), alerting, inView -> new AlertsPanel(bench.alerts())));
                    Controls.watch(bench.alerts().shown(), shown -> {
                        if (shown) {
                            Platform.runLater(() -> dock.reveal(alerts));
                        }
                    });
                    whenFirst(
                            Bindings.isNotEmpty(bench.scripts().open()),
                            () -> new ScriptTabs(
                                    dock.tabs, dock::reveal, bench.scripts(), choosers::target, model.messages::warn));
                    dock.setMinHeight(USE_PREF_SIZE);
                    size(
                            dock.prefHeightProperty(),
                            () -> model.panels.dockOpen.get()
                                    ? within(model.panels.dock.get(), LEAST_DOCK, getHeight() - LEAST_CHART)
                                    : Dock.SHUT_HEIGHT);
                    middle.getChildren()
                            .addAll(
                                    Controls.shownWhen(dock.visibleProperty(), new Grip(dock, Side.BOTTOM, height -> {
                                        model.panels.dock.set(height);
                                        model.panels.dockOpen.set(height > LEAST_DOCK / 2);
                                    })),
                                    dock);
                });
    }

    /** Keeps a size in step with everything that any size depends on. */
    private void size(DoubleProperty size, Callable<Double> value) {
        PanelsModel panels = model.panels;
        size.bind(Bindings.createDoubleBinding(
                value,
                widthProperty(),
                heightProperty(),
                sweeping,
                bench.sweep().filling(),
                panels.studies,
                panels.watchlist,
                panels.sweep,
                panels.dock,
                panels.dockOpen,
                panels.studiesShown));
    }

    private static double within(double wanted, double least, double most) {
        return Math.rint(Math.max(least, Math.min(wanted, most)));
    }

    /** Builds a part only when it is first wanted, which keeps the start quick. */
    private void whenFirst(ObservableValue<Boolean> wanted, Runnable build) {
        // A listener does not keep a binding alive, so the view must.
        getProperties().put(wanted, false);
        Controls.watch(wanted, now -> {
            if (now && getProperties().replace(wanted, false, true)) {
                build.run();
            }
        });
    }
}
