package org.candlebench.app.ui.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.text.Verdicts;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.workspace.ListState;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.sweep.Scores;

/** The panel beside the chart. The axes, the maps and the verdict's headline stay in view, and the rest scrolls below or beside them. */
public final class SweepPanel extends Region {
    private static final double LEAST_REST = 90;
    private static final double REST_BESIDE = 430;

    private final VBox main;
    private final ScrollPane rest;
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
        getStyleClass().add("side-panel");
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
        VerdictBox verdict = new VerdictBox(model);
        main = new VBox(
                Controls.shownWhen(planned, new SweepForm(model)),
                Controls.shownWhen(scored.map(yes -> yes && model.watchlist.isPresent()), scope()),
                none,
                Controls.withId("sweep-failure", Controls.paragraph(model.runner.failure(), "problem")),
                Controls.shownWhen(
                        scored.flatMap(yes -> yes ? model.maps().map(Optional::isPresent) : null)
                                .orElse(false),
                        Controls.growing(new MapsView(model, theme, byShare.selectedProperty()))),
                Controls.shownWhen(scored, new Readout(model)),
                Controls.shownWhen(planned, new RunLine(model)),
                verdict.headline());
        main.getStyleClass().add("sweep-main");
        VBox more = new VBox(
                verdict,
                Controls.shownWhen(
                        simulating
                                .flatMap(on -> on ? onOneSymbol(scored) : null)
                                .orElse(false),
                        Controls.paragraph(Texts.of("sweep.simulated"), "problem", "small-text")),
                note("sweep-split", Verdicts::split, "muted"),
                note("sweep-left-out", Verdicts::leftOut, "problem"),
                note("sweep-empty-cells", Verdicts::failures, "problem"),
                Controls.withId(
                        "backtest-notices", Controls.paragraph(model.backtest.notices(), "muted", "small-text")),
                Controls.shownWhen(scored, new TermsForm(model)),
                Controls.shownWhen(onOneSymbol(scored), new WalkForm(model)),
                Controls.shownWhen(
                        model.plan().map(plan -> model.timelineOutput().isPresent()), timeline()),
                towardsScripts(edit),
                Controls.shownWhen(
                        scored,
                        new VBox(
                                8,
                                Controls.paragraph(
                                        model.plan()
                                                .map(plan -> plan.filter(SweepPlan::isScript)
                                                                .isPresent()
                                                        ? ""
                                                        : Texts.of("sweep.rule")),
                                        "muted",
                                        "small-text"),
                                copy)));
        more.getStyleClass().add("side-panel-content");
        rest = Controls.scrolling(more);
        getChildren().addAll(main, rest);
        model.filling().addListener((property, old, now) -> requestLayout());
    }

    @Override
    protected void layoutChildren() {
        if (model.filling().get()) {
            main.resizeRelocate(0, 0, getWidth() - REST_BESIDE, getHeight() - 8);
            rest.resizeRelocate(getWidth() - REST_BESIDE, 0, REST_BESIDE, getHeight());
        } else {
            double height = snapSizeY(Math.max(
                    main.minHeight(getWidth()), Math.min(main.prefHeight(getWidth()), getHeight() - LEAST_REST)));
            main.resizeRelocate(0, 0, getWidth(), height);
            rest.resizeRelocate(0, height, getWidth(), Math.max(0, getHeight() - height));
        }
    }

    @Override
    protected double computeMinHeight(double width) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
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
}
