package org.candlebench.app.ui.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Score;

/** The panel's settings: the study and its axes. */
final class SweepForm extends VBox {
    static final double LABELS = 56;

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
    private final ObservableValue<Boolean> scored;

    SweepForm(SweepModel model) {
        super(4);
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
        axes = List.of(new AxisRow(0), new AxisRow(1), new AxisRow(2));
        getChildren().add(Controls.row(Controls.growing(study), Controls.shownWhen(scored, score)));
        getChildren().addAll(axes);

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

    private final class AxisRow extends VBox {
        private final int index;
        private final Label title = Controls.sized(LABELS, new Label());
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
                                    index == 0
                                            ? Texts.of("sweep.first_axis")
                                            : index == 1 ? Texts.of("sweep.second_axis") : Texts.of("sweep.third_axis"),
                                    each -> each.map(Parameter::label).orElse(Texts.of("sweep.no_axis")),
                                    each -> Platform.runLater(() -> model.axes.pickParameter(index, each)))));
            values = Controls.withId("values-" + index, Controls.named(Texts.of("sweep.values"), new TextField()));
            Controls.onCommit(values, text -> {
                if (!text.equals(shown)) {
                    model.axes.setValues(index, text);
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
                                            && plan.axes().size() >= index
                                            && SweepPlan.usable(plan.study().indicator())
                                                            .size()
                                                    > index)));
            setVisible(planned.isPresent());
            planned.ifPresent(plan -> {
                boolean used = index < plan.axes().size();
                List<Optional<Parameter<?>>> choices =
                        new ArrayList<>(index == 0 ? List.of() : List.of(Optional.empty()));
                SweepPlan.usable(plan.study().indicator()).stream()
                        .filter(each -> used
                                || plan.axes().stream()
                                        .noneMatch(axis -> axis.parameter().equals(each.name())))
                        .forEach(each -> choices.add(Optional.of(each)));
                title.setText(
                        !plan.isScored()
                                ? Texts.of("sweep.rows")
                                : index == 0
                                        ? Texts.of("sweep.across")
                                        : index == 1 ? Texts.of("sweep.up") : Texts.of("sweep.slices"));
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
