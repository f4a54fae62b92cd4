package org.candlebench.app.ui.shell;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.Region;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Subject;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.ChartType;
import org.candlebench.indicators.candles.Timeframe;
import org.kordamp.ikonli.feather.Feather;

/** The toolbar, which acts on the selected tab. */
final class Toolbar extends ToolBar {

    private static final double LEAST_WIDTH_FOR_NAMES = 1260;

    Toolbar(WorkbenchModel model, Menus menus, ChartActions chart, Runnable focusChart) {
        List<Choice<?>> choices = chartChoices(model);
        choices.forEach(choice -> choice.setOnHidden(event -> focusChart.run()));
        getItems()
                .addAll(
                        menus.studiesPanel.button(Feather.SIDEBAR, ""),
                        menus.open.button(Feather.FOLDER, Texts.of("toolbar.open")),
                        Controls.rule());
        getItems().addAll(choices);
        getItems()
                .addAll(
                        Controls.rule(),
                        chart.addStudy.button(Feather.PLUS, Texts.of("toolbar.add_study")),
                        chart.newScript.button(Feather.CODE, Texts.of("toolbar.script")),
                        Controls.rule());
        chart.tools.forEach((tool, action) -> getItems().add(action.button(ToolIcons.of(tool), "")));
        getItems()
                .addAll(
                        Controls.rule(),
                        chart.undo.button(Feather.CORNER_UP_LEFT, ""),
                        chart.redo.button(Feather.CORNER_UP_RIGHT, ""),
                        Controls.growing(new Region()),
                        chart.beside.button(Feather.COLUMNS, ""),
                        chart.alerts.button(Feather.BELL, ""),
                        chart.follow.button(Feather.RADIO, Texts.of("toolbar.follow")),
                        chart.simulate.button(Feather.ACTIVITY, Texts.of("toolbar.simulate")),
                        chart.replay.button(Feather.REWIND, Texts.of("live.replay")),
                        chart.sweep.button(Feather.GRID, Texts.of("toolbar.sweep")));
        getItems().stream()
                .filter(ButtonBase.class::isInstance)
                .map(ButtonBase.class::cast)
                .filter(button -> !button.getId().equals("sweep"))
                .forEach(button -> button.contentDisplayProperty()
                        .bind(widthProperty()
                                .map(width -> width.doubleValue() < LEAST_WIDTH_FOR_NAMES
                                        ? ContentDisplay.GRAPHIC_ONLY
                                        : ContentDisplay.LEFT)));
        // After a click the keys should move the chart, not wander along the toolbar.
        getItems().stream()
                .filter(item -> item instanceof ButtonBase && !item.getId().equals("new-script"))
                .forEach(button -> button.setOnMouseClicked(event -> focusChart.run()));
    }

    /** The timeframe and the chart type of the selected tab. */
    private static List<Choice<?>> chartChoices(WorkbenchModel model) {
        Choice<Timeframe> timeframe = Controls.withId(
                "timeframe",
                Controls.sized(
                        72,
                        new Choice<>(
                                Texts.of("toolbar.timeframe"),
                                Timeframe::toString,
                                chosen -> model.bench
                                        .getValue()
                                        .ifPresent(bench ->
                                                bench.chart().timeframe().set(chosen)))));
        Choice<ChartType> type = Controls.withId(
                "chart-type",
                Controls.sized(
                        108,
                        new Choice<>(
                                Texts.of("toolbar.type"),
                                each -> Texts.named("type", each),
                                chosen -> model.bench
                                        .getValue()
                                        .ifPresent(bench -> bench.chart().type().set(chosen)))));
        Runnable refresh = () -> {
            Optional<ChartModel> shown = model.bench.getValue().map(Bench::chart);
            timeframe.present(
                    shown.map(ChartModel::timeframes).orElse(List.of()),
                    shown.map(each -> each.timeframe().get()).orElse(null));
            type.present(
                    List.of(ChartType.values()),
                    shown.map(each -> each.type().get()).orElse(ChartType.CANDLES));
            List.of(timeframe, type).forEach(choice -> choice.setDisable(shown.isEmpty()));
        };
        Controls.watch(model.bench, bench -> refresh.run());
        model.ofBench(bench -> bench.chart().timeframe().map(Optional::of), Optional.<Timeframe>empty())
                .addListener((property, old, now) -> refresh.run());
        model.ofBench(bench -> bench.chart().subject().map(Subject::title), "")
                .addListener((property, old, now) -> refresh.run());
        return List.of(timeframe, type);
    }
}
