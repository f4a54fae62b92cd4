package org.candlebench.app.ui.shell;

import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.ChartView;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.live.AlertsPanel;
import org.candlebench.app.ui.live.LiveBar;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.ui.live.SignalList;
import org.candlebench.app.ui.script.ScriptDock;
import org.candlebench.app.ui.studies.StudiesPanel;
import org.candlebench.app.ui.sweep.ReportView;
import org.candlebench.app.ui.sweep.SweepPanel;
import org.candlebench.app.ui.watch.WatchlistPanel;
import org.candlebench.app.workspace.Presets;
import org.candlebench.app.workspace.SweepSettings;

/** A tab's chart, with the studies and signals at its left, the editor and the report below, and the sweep panel at its right. */
final class BenchView extends BorderPane {
    private static final double STUDIES_WIDTH = 262;
    private static final double WATCHLIST_WIDTH = 400;

    private static final double CHART_SHARE = 0.62;

    final ChartView chart;

    BenchView(Bench bench, WorkbenchModel model, Presets presets, Exports exports, Choosers choosers) {
        chart = new ChartView(bench.chart(), model.theme);
        SplitPane middle = new SplitPane(new VBox(Controls.growing(chart), new LiveBar(bench.live(), bench.chart())));
        middle.setOrientation(Orientation.VERTICAL);
        setTop(Banners.splits(bench, model));
        setCenter(middle);
        addDock(middle, bench, model, choosers);

        ScrollPane studies =
                Controls.scrolling(new StudiesPanel(bench.chart(), presets, model.theme, bench.scripts()::edit));
        bench.chart().editor().content().addListener((property, old, now) -> {
            if (now.studies().size() > old.studies().size()) {
                studies.applyCss();
                studies.layout();
                studies.setVvalue(1);
            }
        });
        VBox left = Controls.sized(
                bench.watchlist().isPresent() ? WATCHLIST_WIDTH : STUDIES_WIDTH,
                new VBox(Controls.growing(withWatchlist(studies, bench, model))));
        left.getStyleClass().add("side-panel");
        setLeft(Controls.shownWhen(model.studiesShown, new HBox(left, Controls.rule())));
        whenFirst(bench.live().mode().isNotEqualTo(LiveModel.Mode.OFF), live -> {
            SignalList signals = new SignalList(bench.live(), bench.chart());
            signals.setMinHeight(196);
            signals.setPrefHeight(196);
            left.getChildren()
                    .add(Controls.shownWhen(
                            live,
                            new VBox(
                                    Controls.growing(Controls.label(Texts.of("signal.list"), "strong", "panel-title")),
                                    signals)));
        });
        whenFirst(bench.sweep().settings().map(SweepSettings::open), open -> {
            ScrollPane panel = Controls.scrolling(new SweepPanel(
                    bench.sweep(),
                    model.theme,
                    bench.live().mode().map(LiveModel.Mode.SIMULATED::equals),
                    () -> exports.copyCommand(bench),
                    bench.scripts()::edit));
            panel.getStyleClass().add("side-panel");
            panel.prefWidthProperty()
                    .bind(widthProperty()
                            .map(width -> Math.rint(Math.max(450, Math.min(680, 0.32 * width.doubleValue())))));
            setRight(Controls.shownWhen(open, new HBox(Controls.rule(), panel)));
        });
    }

    private static Region withWatchlist(Region studies, Bench bench, WorkbenchModel model) {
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

    /** The dock is there while it has a script or a report to show. */
    private void addDock(SplitPane middle, Bench bench, WorkbenchModel model, Choosers choosers) {
        BooleanBinding reporting = BooleanExpression.booleanExpression(
                        bench.sweep().tradesScript())
                .and(model.reportShown);
        whenFirst(
                Bindings.isNotEmpty(bench.scripts().open())
                        .or(reporting)
                        .or(bench.alerts().shown()),
                wanted -> {
                    ScriptDock dock = new ScriptDock(bench.scripts(), choosers::target, model.messages::warn);
                    Tab report = new Tab(Texts.of("report.title"));
                    report.setId("report-tab");
                    report.setContent(new ReportView(bench.sweep(), report.selectedProperty()));
                    report.setOnCloseRequest(request -> {
                        request.consume();
                        model.reportShown.set(false);
                    });
                    Controls.watch(reporting, shown -> {
                        if (shown) {
                            dock.getTabs().add(report);
                        } else {
                            dock.getTabs().remove(report);
                        }
                    });
                    Tab alerts = new Tab(Texts.of("action.alerts"), new AlertsPanel(bench.alerts()));
                    alerts.setOnCloseRequest(request -> {
                        request.consume();
                        bench.alerts().shown().set(false);
                    });
                    Controls.watch(bench.alerts().shown(), shown -> {
                        if (shown) {
                            dock.getTabs().add(alerts);
                            dock.getSelectionModel().select(alerts);
                        } else {
                            dock.getTabs().remove(alerts);
                        }
                    });
                    Controls.watch(wanted, shown -> {
                        if (shown) {
                            middle.getItems().add(dock);
                            middle.setDividerPositions(CHART_SHARE);
                        } else {
                            middle.getItems().remove(dock);
                        }
                    });
                });
    }

    /** Builds a part only when it is first wanted, which keeps the start quick. */
    private void whenFirst(ObservableValue<Boolean> wanted, Consumer<ObservableValue<Boolean>> build) {
        // A listener does not keep a binding alive, so the view must.
        getProperties().put(wanted, false);
        Controls.watch(wanted, now -> {
            if (now && getProperties().replace(wanted, false, true)) {
                build.accept(wanted);
            }
        });
    }
}
