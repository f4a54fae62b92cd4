package org.candlebench.app.ui.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.candlebench.app.output.Csv;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.TradingRule;

/** The panel's settings: the study, its axes and the terms of trading. */
final class SweepForm extends VBox {
    private static final List<Metric> SCORES = List.of(
            Score.SHARPE,
            AccountScore.NET_PROFIT,
            AccountScore.MAX_DRAWDOWN,
            AccountScore.WIN_RATE,
            AccountScore.PROFIT_FACTOR,
            Score.TRADES,
            Score.EXPOSURE,
            Score.RETURN);

    /** With its name, so that the list notices when a script's title changes. */
    private record Named(long id, String name) {}

    private final SweepModel model;
    private final Choice<Named> study;
    private final Choice<Metric> score;
    private final List<AxisRow> axes;
    private final CheckBox fade = Controls.withId(
            "sweep-fade", Controls.explained(Texts.of("sweep.fade_help"), new CheckBox(Texts.of("sweep.fade"))));
    private final CheckBox longOnly = Controls.withId(
            "sweep-long-only",
            Controls.explained(Texts.of("sweep.long_only_help"), new CheckBox(Texts.of("sweep.long_only"))));
    private final CheckBox ownCosts = Controls.withId(
            "sweep-own-costs",
            Controls.explained(Texts.of("sweep.own_costs_help"), new CheckBox(Texts.of("sweep.own_costs"))));
    private final ObservableValue<Boolean> scored;

    SweepForm(SweepModel model) {
        super(6);
        this.model = model;
        scored = model.plan().map(plan -> plan.filter(SweepPlan::isScored).isPresent());
        study = Controls.withId(
                "sweep-study", new Choice<>(Texts.of("sweep.study"), Named::name, each -> model.pickStudy(each.id())));
        score = Controls.withId(
                "sweep-score",
                Controls.sized(
                        140,
                        new Choice<>(
                                Texts.of("sweep.score"),
                                Formats::name,
                                each -> model.change(old -> old.withScore(each)))));
        axes = List.of(new AxisRow(0), new AxisRow(1));
        fade.setOnAction(event -> model.change(old -> old.withRule(old.rule().withFade(fade.isSelected()))));
        longOnly.setOnAction(
                event -> model.change(old -> old.withRule(old.rule().withLongOnly(longOnly.isSelected()))));
        StringProperty feeProblem = new SimpleStringProperty("");
        StringProperty holdOutProblem = new SimpleStringProperty("");
        ownCosts.setOnAction(
                event -> model.change(old -> old.withRule(old.rule().withOwnCommission(ownCosts.isSelected()))));
        Controls.shownWhen(
                model.plan().map(plan -> plan.filter(SweepPlan::isScript).isPresent()), ownCosts);
        TextField fee =
                term("sweep-fee", Texts.of("sweep.fee_help"), TradingRule::feeBps, TradingRule::withFeeBps, feeProblem);
        fee.disableProperty().bind(ownCosts.visibleProperty().and(ownCosts.selectedProperty()));
        HBox terms = Controls.row(
                Controls.sized(44, new Label(Texts.of("sweep.fee"))),
                fee,
                Controls.label(Texts.of("sweep.bp"), "muted"),
                new Label(" " + Texts.of("part.hold_out")),
                term(
                        "sweep-hold-out",
                        Texts.of("sweep.hold_out_help"),
                        TradingRule::holdOutPercent,
                        TradingRule::withHoldOutPercent,
                        holdOutProblem),
                Controls.label("%", "muted"),
                Controls.growing(new Region()),
                Controls.shownWhen(ownCosts.visibleProperty().not(), fade),
                ownCosts,
                longOnly);
        getChildren().add(Controls.row(Controls.growing(study), Controls.shownWhen(scored, score)));
        getChildren().addAll(axes);
        getChildren()
                .addAll(
                        Controls.shownWhen(scored, terms),
                        Controls.paragraph(feeProblem, "problem", "small-text"),
                        Controls.paragraph(holdOutProblem, "problem", "small-text"));
        model.settings().addListener((property, old, now) -> refresh());
        model.chart.editor().content().addListener((property, old, now) -> refresh());
        Controls.watch(model.plan(), plan -> refresh());
    }

    private void refresh() {
        SweepSettings settings = model.effective();
        study.present(
                model.chart.editor().content().get().studies().stream()
                        .map(this::named)
                        .toList(),
                model.plan().get().map(plan -> named(plan.study())).orElse(null));
        score.present(SCORES, settings.score());
        ownCosts.setSelected(settings.rule().keepsOwnCommission());
        fade.setSelected(settings.rule().fades());
        longOnly.setSelected(settings.rule().isLongOnly());
        axes.forEach(AxisRow::refresh);
    }

    /** Two studies of one title are told apart by a number. */
    private Named named(Study one) {
        String title = one.indicator().description().title();
        List<Long> alike = model.chart.editor().content().get().studies().stream()
                .filter(each -> each.indicator().description().title().equals(title))
                .map(Study::id)
                .toList();
        return new Named(one.id(), title + (alike.size() > 1 ? " (" + (alike.indexOf(one.id()) + 1) + ")" : ""));
    }

    private TextField term(
            String id,
            String name,
            ToDoubleFunction<TradingRule> read,
            BiFunction<TradingRule, Double, TradingRule> write,
            StringProperty problem) {
        TextField field = Controls.withId(id, Controls.sized(46, Controls.named(name, new TextField())));
        field.setAlignment(Pos.CENTER_RIGHT);
        Controls.watch(
                model.settings().map(settings -> read.applyAsDouble(settings.rule())),
                value -> field.setText(Csv.number(value)));
        Controls.onCommit(field, text -> {
            try {
                TradingRule rule = write.apply(model.effective().rule(), new BigDecimal(text.strip()).doubleValue());
                problem.set("");
                model.change(old -> old.withRule(rule));
            } catch (NumberFormatException notANumber) {
                problem.set(Texts.of("sweep.not_a_number", text));
            } catch (IndicatorException refused) {
                problem.set(refused.getMessage());
            }
            Controls.markWrong(field, !problem.get().isEmpty());
        });
        return field;
    }

    private final class AxisRow extends VBox {
        private final int index;
        private final Label title = Controls.sized(44, new Label());
        private final Choice<Optional<Parameter<?>>> parameter;
        private final TextField values;
        private final StringProperty problem = new SimpleStringProperty("");
        private String shown = "";

        AxisRow(int index) {
            super(2);
            this.index = index;
            parameter = Controls.withId(
                    "axis-" + index,
                    Controls.sized(
                            150,
                            new Choice<>(
                                    index == 0 ? Texts.of("sweep.first_axis") : Texts.of("sweep.second_axis"),
                                    each -> each.map(Parameter::label).orElse(Texts.of("sweep.no_axis")),
                                    each -> Platform.runLater(() -> model.pickParameter(index, each)))));
            values = Controls.withId("values-" + index, Controls.named(Texts.of("sweep.values"), new TextField()));
            Controls.onCommit(values, text -> {
                if (!text.equals(shown)) {
                    model.setValues(index, text);
                }
            });
            getChildren()
                    .addAll(
                            Controls.row(title, parameter, Controls.growing(values)),
                            Controls.paragraph(problem, "problem", "small-text"));
            managedProperty().bind(visibleProperty());
        }

        void refresh() {
            Optional<SweepPlan> planned = model.plan()
                    .get()
                    .filter(plan -> !plan.axes().isEmpty()
                            && (index == 0
                                    || (plan.isScored()
                                            && SweepPlan.usable(plan.study().indicator())
                                                            .size()
                                                    > 1)));
            setVisible(planned.isPresent());
            planned.ifPresent(plan -> {
                boolean used = index < plan.axes().size();
                List<Optional<Parameter<?>>> choices =
                        new ArrayList<>(index == 0 ? List.of() : List.of(Optional.empty()));
                SweepPlan.usable(plan.study().indicator()).stream()
                        .filter(each -> used || !each.equals(plan.parameter(0)))
                        .forEach(each -> choices.add(Optional.of(each)));
                title.setText(
                        !plan.isScored()
                                ? Texts.of("sweep.rows")
                                : index == 0 ? Texts.of("sweep.across") : Texts.of("sweep.up"));
                parameter.present(choices, used ? Optional.of(plan.parameter(index)) : Optional.empty());
                String text = used ? plan.axes().get(index).values() : "";
                if (!text.equals(shown)) {
                    shown = text;
                    values.setText(text);
                }
                values.setDisable(!used);
                problem.set(used ? plan.problems().get(index) : "");
                Controls.markWrong(values, !problem.get().isEmpty());
            });
        }
    }
}
