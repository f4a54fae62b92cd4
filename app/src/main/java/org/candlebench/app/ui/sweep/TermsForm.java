package org.candlebench.app.ui.sweep;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.candlebench.app.market.PriceStep;
import org.candlebench.app.output.Csv;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.ListState;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.sweep.TradingRule;

/** The terms of trading. */
final class TermsForm extends VBox {
    private static final String AUTO = "auto";

    private final SweepModel model;

    TermsForm(SweepModel model) {
        super(6);
        this.model = model;
        CheckBox fade = flag(
                "sweep-fade",
                Texts.of("sweep.fade"),
                Texts.of("sweep.fade_help"),
                TradingRule::fades,
                TradingRule::withFade);
        CheckBox longOnly = flag(
                "sweep-long-only",
                Texts.of("sweep.long_only"),
                Texts.of("sweep.long_only_help"),
                TradingRule::isLongOnly,
                TradingRule::withLongOnly);
        CheckBox ownCosts = flag(
                "sweep-own-costs",
                Texts.of("sweep.own_costs"),
                Texts.of("sweep.own_costs_help"),
                TradingRule::keepsOwnCommission,
                TradingRule::withOwnCommission);
        Controls.shownWhen(
                model.plan().map(plan -> plan.filter(SweepPlan::isScript).isPresent()), ownCosts);
        SettingField fee = new SettingField(
                "sweep-fee",
                Texts.of("sweep.fee_help"),
                model,
                settings -> Csv.number(
                        settings.terms().feeSteps().orElse(settings.rule().feeBps())),
                this::withFee);
        Controls.sized(68, fee);
        Choice<Boolean> unit = unit();
        Label converted = Controls.paragraph(
                model.settings()
                        .map(settings -> settings.terms().feeSteps().isPresent()
                                ? Formats.feeInSteps(step(), settings.rule().feeBps())
                                : ""),
                "muted",
                "small-text");
        BooleanBinding own = ownCosts.visibleProperty().and(ownCosts.selectedProperty());
        Stream.of(fee, converted).forEach(part -> part.disableProperty().bind(own));
        unit.disableProperty()
                .bind(model.watchlist
                        .map(list -> own.or(
                                BooleanExpression.booleanExpression(list.state().map(ListState::sweepsAll))))
                        .orElse(own));
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.sized(SweepForm.LABELS, new Label(Texts.of("sweep.fee"))),
                                fee,
                                unit,
                                Controls.growing(new Region()),
                                Controls.shownWhen(ownCosts.visibleProperty().not(), fade),
                                ownCosts,
                                longOnly),
                        Controls.withId("fee-converted", converted),
                        fee.problemLine());
        addParts();
    }

    private void addParts() {
        SettingField holdOut = new SettingField(
                "sweep-hold-out",
                Texts.of("sweep.hold_out_help"),
                model,
                settings -> Csv.number(settings.rule().holdOutPercent()),
                (settings, text) -> settings.withRule(settings.rule().withHoldOutPercent(SettingField.number(text))));
        SettingField warmUp = new SettingField(
                "sweep-warm-up",
                Texts.of("sweep.warm_up_help"),
                model,
                settings -> settings.terms().autoWarmUp()
                        ? AUTO
                        : String.valueOf(settings.rule().warmUp()),
                (settings, text) -> settings.withWarmUp(SettingField.wholeOr(AUTO, text)));
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.sized(SweepForm.LABELS, new Label(Texts.of("part.hold_out"))),
                                holdOut,
                                Controls.sized(16, Controls.label("%", "muted")),
                                Controls.sized(58, new Label(Texts.of("sweep.warm_up"))),
                                warmUp,
                                warmUpNote()),
                        holdOut.problemLine(),
                        warmUp.problemLine());
    }

    private PriceStep step() {
        return PriceStep.of(model.chart.file());
    }

    private SweepSettings withFee(SweepSettings settings, String text) {
        double typed = SettingField.number(text);
        return settings.terms().feeSteps().isPresent()
                ? settings.withFee(step().basisPoints(typed), OptionalDouble.of(typed))
                : settings.withFee(typed, OptionalDouble.empty());
    }

    /** Another unit shows the same fee. */
    private Choice<Boolean> unit() {
        Choice<Boolean> unit = new Choice<>(
                Texts.of("sweep.fee_unit"),
                inSteps -> inSteps ? Texts.of("sweep.steps") : Texts.of("sweep.bp"),
                inSteps -> model.change(old -> old.withFee(
                        old.rule().feeBps(),
                        inSteps ? OptionalDouble.of(step().steps(old.rule().feeBps())) : OptionalDouble.empty())));
        Controls.watch(
                model.settings(),
                settings -> unit.present(
                        List.of(false, true), settings.terms().feeSteps().isPresent()));
        return Controls.withId("sweep-fee-unit", Controls.sized(84, unit));
    }

    private Label warmUpNote() {
        return Controls.withId(
                "warm-up-note",
                Controls.paragraph(
                        Bindings.createStringBinding(
                                () -> {
                                    WarmUp now = model.warmUp().get();
                                    if (!model.settings().get().terms().autoWarmUp()) {
                                        return Texts.of("sweep.warm_up_bars");
                                    }
                                    return now.bars() < now.longest()
                                            ? Texts.of("sweep.warm_up_capped", now.bars(), now.longest())
                                            : Texts.of("sweep.warm_up_auto", now.bars());
                                },
                                model.warmUp(),
                                model.settings()),
                        "muted",
                        "small-text"));
    }

    private CheckBox flag(
            String id,
            String name,
            String help,
            Predicate<TradingRule> read,
            BiFunction<TradingRule, Boolean, TradingRule> write) {
        CheckBox box = Controls.withId(id, Controls.explained(help, new CheckBox(name)));
        box.setOnAction(event -> model.change(old -> old.withRule(write.apply(old.rule(), box.isSelected()))));
        Controls.watch(model.settings(), settings -> box.setSelected(read.test(settings.rule())));
        return box;
    }
}
