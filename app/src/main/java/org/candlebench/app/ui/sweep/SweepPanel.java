package org.candlebench.app.ui.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.text.Verdicts;
import org.candlebench.app.ui.chart.EquityOverview;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.ui.watch.SymbolResults;
import org.candlebench.app.workspace.ListState;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.BasketScore;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The panel beside the chart. */
public final class SweepPanel extends VBox {
    private final SweepModel model;
    private final ObservableValue<Boolean> all;
    private final CheckBox byShare = Controls.withId(
            "sweep-share", Controls.explained(Texts.of("sweep.share_help"), new CheckBox(Texts.of("sweep.share"))));

    public SweepPanel(
            SweepModel model,
            Theme theme,
            ObservableValue<Boolean> simulating,
            Runnable copyCommand,
            Consumer<Indicator<?>> edit) {
        this.model = model;
        all = model.watchlist
                .map(list -> list.state().map(ListState::sweepsAll))
                .orElse(new SimpleBooleanProperty());
        setId("sweep-panel");
        getStyleClass().add("side-panel-content");
        ObservableValue<Boolean> scored =
                model.plan().map(plan -> plan.filter(SweepPlan::isScored).isPresent());
        ObservableValue<Boolean> planned = model.plan().map(Optional::isPresent);
        Label none = Controls.paragraph(
                model.plan()
                        .map(plan -> plan.isEmpty()
                                ? Texts.of("sweep.no_study")
                                : plan.orElseThrow().isScored() ? "" : Texts.of("sweep.no_direction")),
                "muted");
        Button copy = Controls.withId("copy-command", Controls.button(Texts.of("sweep.copy_command"), copyCommand));
        VBox maps = new VBox(
                4,
                Controls.shownWhen(
                        model.maps().map(Optional::isPresent), new MapsView(model, theme, byShare.selectedProperty())),
                readout());
        VBox results = new VBox(
                8,
                details(theme),
                Controls.paragraph(
                        model.plan()
                                .map(plan ->
                                        plan.filter(SweepPlan::isScript).isPresent() ? "" : Texts.of("sweep.rule")),
                        "muted",
                        "small-text"),
                copy);
        getChildren()
                .addAll(
                        Controls.shownWhen(planned, new SweepForm(model)),
                        Controls.shownWhen(scored.map(yes -> yes && model.watchlist.isPresent()), scope()),
                        towardsScripts(edit),
                        none,
                        Controls.withId("sweep-failure", Controls.paragraph(model.runner.failure(), "problem")),
                        Controls.shownWhen(scored, maps),
                        Controls.shownWhen(planned, new RunLine(model)),
                        Controls.shownWhen(
                                simulating
                                        .flatMap(on -> on ? onOneSymbol(scored) : null)
                                        .orElse(false),
                                Controls.paragraph(Texts.of("sweep.simulated"), "problem", "small-text")),
                        note("sweep-split", Verdicts::split, "muted"),
                        note("sweep-left-out", Verdicts::leftOut, "problem"),
                        note("sweep-empty-cells", Verdicts::failures, "problem"),
                        Controls.withId(
                                "backtest-notices",
                                Controls.paragraph(model.backtest.notices(), "muted", "small-text")),
                        new VerdictBox(model),
                        Controls.shownWhen(onOneSymbol(scored), new WalkForm(model)),
                        Controls.shownWhen(
                                model.plan().map(plan -> model.timelineOutput().isPresent()), timeline()),
                        Controls.shownWhen(scored, results));
    }

    /** A sentence on a complete sweep. */
    private Node note(String id, Function<Scores, Optional<String>> text, String style) {
        return Controls.withId(
                id,
                Controls.paragraph(
                        model.maps()
                                .map(shown -> shown.map(Maps::scores)
                                        .filter(Scores::isComplete)
                                        .flatMap(text)
                                        .orElse("")),
                        style,
                        "small-text"));
    }

    private ObservableValue<Boolean> onOneSymbol(ObservableValue<Boolean> condition) {
        return Bindings.createBooleanBinding(() -> condition.getValue() && !all.getValue(), condition, all);
    }

    private Node scope() {
        CheckBox whole =
                Controls.withId("sweep-all", Controls.explained(Texts.of("sweep.all_symbols_help"), new CheckBox()));
        model.watchlist.ifPresent(list -> {
            whole.setText(Texts.of("sweep.all_symbols", list.size()));
            whole.setOnAction(event -> list.setSweepsAll(whole.isSelected()));
            Controls.watch(all, whole::setSelected);
        });
        return new HBox(16, whole, Controls.shownWhen(all, byShare));
    }

    private Node towardsScripts(Consumer<Indicator<?>> edit) {
        Button stops = Controls.withId(
                "add-stops",
                Controls.explained(
                        Texts.of("sweep.add_stops_help"),
                        Controls.button(Texts.of("sweep.add_stops"), model::addStops)));
        Button script = Controls.withId(
                "edit-as-script",
                Controls.button(
                        Texts.of("sweep.edit_as_script"),
                        () -> model.plan().get().flatMap(SweepPlan::ownStrategy).ifPresent(edit)));
        ObservableValue<Boolean> faded = Bindings.createBooleanBinding(
                () -> model.settings().get().rule().fades()
                        && model.plan().get().filter(SweepPlan::isScript).isEmpty(),
                model.settings(),
                model.plan());
        Stream.of(stops, script).forEach(button -> button.disableProperty().bind(faded));
        return Controls.shownWhen(
                model.plan().map(plan -> plan.flatMap(SweepPlan::ownStrategy).isPresent()),
                Controls.row(
                        Controls.shownWhen(
                                model.plan()
                                        .map(plan -> plan.filter(SweepPlan::offersStops)
                                                .isPresent()),
                                stops),
                        script,
                        Controls.shownWhen(
                                faded, Controls.paragraph(Texts.of("sweep.no_faded_script"), "muted", "small-text"))));
    }

    private Node readout() {
        Label cell = Controls.withId("cell-readout", Controls.label("", "small-text"));
        cell.setMinHeight(46);
        cell.setMaxHeight(46);
        cell.setWrapText(true);
        cell.setAlignment(Pos.TOP_LEFT);
        cell.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.maps()
                                .get()
                                .map(maps -> model.cursor.hovered().get().stream()
                                        .filter(each ->
                                                each < maps.scores().grid().size())
                                        .mapToObj(each -> describe(maps, each))
                                        .findFirst()
                                        .orElse(Texts.of("sweep.hint")))
                                .orElse(""),
                        model.cursor.hovered(),
                        model.backtest.outcome(),
                        model.maps()));
        Button back = Controls.withId(
                "zoom-out", Controls.button(Texts.of("sweep.zoom_out"), () -> model.change(SweepSettings::zoomedOut)));
        back.setGraphic(new FontIcon(Feather.ZOOM_OUT));
        return Controls.row(
                Controls.growing(cell), Controls.shownWhen(model.settings().map(SweepSettings::isZoomed), back));
    }

    private String describe(Maps maps, int cell) {
        if (maps.scores().failure(cell).isPresent()) {
            return maps.describe(cell) + "\n" + maps.scores().failure(cell).orElseThrow();
        }
        if (maps.scores().basket().isPresent()) {
            Metric metric = maps.score() == Score.TRADES ? Score.SHARPE : maps.score();
            return maps.describe(cell)
                    + Stream.of(Part.values())
                            .map(part -> {
                                Function<Metric, String> text = each ->
                                        Formats.score(each, maps.scores().get(cell, part, each));
                                return Texts.of(
                                        "sweep.cell_all",
                                        Texts.named("part", part),
                                        text.apply(BasketScore.SHARE_GAINING),
                                        text.apply(BasketScore.SYMBOLS),
                                        Formats.name(metric),
                                        text.apply(metric),
                                        text.apply(Score.TRADES));
                            })
                            .collect(Collectors.joining());
        }
        Metric last =
                maps.score() == Score.SHARPE || maps.score() == Score.TRADES || maps.score() == AccountScore.NET_PROFIT
                        ? AccountScore.MAX_DRAWDOWN
                        : maps.score();
        return maps.describe(cell)
                + Stream.of(Part.values())
                        .map(part -> {
                            Function<Metric, String> text =
                                    metric -> model.cursor.valueOf(maps.scores(), cell, part, metric).stream()
                                            .mapToObj(value -> Formats.score(metric, value))
                                            .findFirst()
                                            .orElse("…");
                            return Texts.of(
                                    "sweep.cell",
                                    Texts.named("part", part),
                                    text.apply(AccountScore.NET_PROFIT),
                                    text.apply(Score.SHARPE),
                                    text.apply(Score.TRADES),
                                    Formats.name(last).toLowerCase(Locale.ROOT),
                                    text.apply(last));
                        })
                        .collect(Collectors.joining());
    }

    private Node timeline() {
        CheckBox shown = Controls.withId(
                "timeline", Controls.explained(Texts.of("timeline.help"), new CheckBox(Texts.of("timeline.show"))));
        Choice<Output> output = Controls.withId(
                "timeline-output",
                new Choice<>(
                        Texts.of("timeline.output"),
                        Output::label,
                        each -> model.change(old -> old.withTimeline(each.name()))));
        shown.setOnAction(event -> model.change(old -> old.withTimeline(
                shown.isSelected() ? model.timelineOutput().orElseThrow().name() : null)));
        for (ObservableValue<?> source : List.of(model.settings(), model.plan())) {
            Controls.watch(source, now -> {
                shown.setSelected(model.settings().get().timeline() != null);
                output.present(
                        model.plan()
                                .get()
                                .map(plan ->
                                        plan.study().indicator().description().outputs())
                                .orElse(List.of()),
                        model.timelineOutput().orElse(null));
            });
        }
        return new VBox(
                2,
                Controls.row(shown, Controls.sized(150, output)),
                Controls.paragraph(model.timeline.problem(), "problem", "small-text"));
    }

    private Node details(Theme theme) {
        Tab figures = new Tab(
                Texts.of("mark.present"),
                new VBox(new FiguresGrid(model.backtest), Controls.growing(new EquityOverview(model.chart, theme))));
        Tab trades = new Tab(Texts.of("score.trades"));
        Tab best = new Tab(Texts.of("sweep.best_cells"));
        trades.setId("trades-tab");
        best.setId("best-tab");
        trades.setContent(TradesTable.of("trades", model, trades.selectedProperty()));
        best.setContent(BestCellsTable.of(model, best.selectedProperty()));
        TabPane tabs = new TabPane(figures, trades, best);
        model.watchlist.ifPresent(list -> {
            Tab symbols = new Tab(Texts.of("score.symbols"), new SymbolResults(list));
            Controls.watch(all, shown -> {
                if (shown) {
                    tabs.getTabs().add(0, symbols);
                    tabs.getSelectionModel().select(symbols);
                } else {
                    tabs.getTabs().remove(symbols);
                }
            });
        });
        tabs.setAccessibleText(Texts.of("sweep.details"));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinHeight(320);
        tabs.setPrefHeight(320);
        return tabs;
    }
}
