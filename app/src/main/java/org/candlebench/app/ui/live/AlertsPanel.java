package org.candlebench.app.ui.live;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Grids;
import org.candlebench.app.workspace.Alert;
import org.candlebench.app.workspace.LiveState;
import org.kordamp.ikonli.feather.Feather;

/** The alerts at the left, and their log at the right. */
public final class AlertsPanel extends HBox {
    private final AlertsModel model;

    public AlertsPanel(AlertsModel model) {
        this.model = model;
        ChartModel chart = model.chart;
        VBox rows = Controls.withId("alerts", new VBox(2));
        Button add = Controls.withId(
                "add-alert",
                Controls.button(
                        Texts.of("action.add_alert"),
                        () -> AlertDialog.show(getScene().getWindow(), model)));
        Button follow =
                Controls.withId("follow-for-alerts", Controls.button(Texts.of("action.follow"), model.live::follow));
        Controls.shownWhen(
                model.live
                        .mode()
                        .map(mode ->
                                mode == LiveModel.Mode.OFF && model.live.file().isPresent()),
                follow);
        VBox left = new VBox(8, Controls.row(add, follow), rows);
        left.setPadding(new Insets(8));
        Runnable refresh = () -> rows.getChildren()
                .setAll(model.alerts.get().stream().map(this::row).toList());
        Stream.of(
                        model.alerts,
                        model.live.mode(),
                        chart.subject(),
                        chart.editor().content())
                .forEach(value -> value.addListener((property, old, now) -> refresh.run()));
        refresh.run();

        TableView<LiveState.Entry> log = Controls.withId(
                "alert-log", Grids.table(Texts.of("alert.log"), Texts.of("alert.empty_log"), model::reveal));
        Grids.addText(
                log,
                Texts.of("alert.bar"),
                150,
                entry -> Formats.shortTime(
                        chart.bars().shown(entry.bar()), chart.traits().timeframe()));
        Grids.addText(
                log,
                Texts.of("alert.log"),
                330,
                entry -> (entry.symbol().isEmpty() ? "" : entry.symbol() + " · ") + entry.text());
        Controls.watch(model.log, entries -> log.getItems().setAll(entries));
        List<Region> halves = List.of(Controls.scrolling(left), log);
        halves.forEach(half -> Controls.growing(half).setPrefWidth(100));
        getChildren().addAll(halves.get(0), Controls.rule(), log);
    }

    private Node row(Alert alert) {
        Alert.Manner manner = alert.manner();
        String how = model.status(alert) + " · "
                + (manner.early() ? Texts.of("alert.is_early") : Texts.of("alert.is_closed"))
                + (manner.repeats() ? " · " + Texts.of("alert.is_repeating") : "");
        VBox words = new VBox(
                Controls.label(model.describe(alert.trigger())),
                Controls.label(how, "muted", "small-text", "alert-status"));
        HBox row = Controls.row(Controls.growing(words));
        if (!alert.isArmed()) {
            row.getChildren()
                    .add(Controls.withId(
                            "rearm-" + alert.id(),
                            Controls.iconButton(
                                    Feather.REFRESH_CW, Texts.of("alert.rearm"), () -> model.rearm(alert))));
        }
        row.getChildren()
                .add(Controls.withId(
                        "remove-alert-" + alert.id(),
                        Controls.iconButton(Feather.X, Texts.of("alert.remove"), () -> model.remove(alert))));
        return row;
    }
}
