package org.candlebench.app.ui.live;

import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.candlebench.app.files.cells.Numbers;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Dialogs;
import org.candlebench.app.workspace.Alert;
import org.candlebench.indicators.candles.Field;

/** Sets up an alert. */
public final class AlertDialog {
    private static final Alert.Trigger PRICE = Alert.Trigger.crossing(0);

    private AlertDialog() {}

    /** It suggests the price of the selected line, or else the last close. */
    public static void show(Window owner, AlertsModel model) {
        ChartModel chart = model.chart;
        double suggested = chart.editor()
                .content()
                .get()
                .drawing(chart.editor().selectedDrawing().get())
                .map(drawing -> drawing.from().price())
                .orElse(chart.bars().track(Field.CLOSE).get(chart.bars().size() - 1));
        TextField price = Controls.withId(
                "alert-price",
                Controls.sized(
                        120,
                        Controls.named(
                                Texts.of("alert.price"),
                                new TextField(chart.price(suggested).replace(",", "")))));
        Choice<Alert.Trigger> trigger = Controls.withId(
                "alert-trigger",
                Controls.growing(new Choice<>(
                        Texts.of("alert.when"),
                        each -> each.equals(PRICE) ? Texts.of("alert.price") : model.describe(each),
                        chosen -> {})));
        trigger.present(
                Stream.concat(Stream.of(PRICE), model.triggers().stream()).toList(), PRICE);
        Controls.shownWhen(trigger.valueProperty().isEqualTo(PRICE), price);
        CheckBox early = Controls.withId("alert-early", new CheckBox(Texts.of("alert.early")));
        CheckBox repeats = Controls.withId("alert-repeats", new CheckBox(Texts.of("alert.repeats")));
        CheckBox sound = Controls.withId("alert-sound", new CheckBox(Texts.of("alert.sound")));
        ButtonType ok = Dialogs.ok(Texts.of("alert.create"));
        Dialog<ButtonType> dialog = Dialogs.create(
                owner,
                Texts.of("alert.title", chart.title()),
                Controls.sized(
                        440,
                        new VBox(
                                10,
                                Controls.row(trigger, price),
                                early,
                                repeats,
                                sound,
                                Controls.paragraph(Texts.of("alert.help"), "muted"))),
                ok,
                Dialogs.cancel());
        Controls.withId("alert-create", dialog.getDialogPane().lookupButton(ok))
                .addEventFilter(ActionEvent.ACTION, event -> {
                    double level = Numbers.parse(price.getText().strip(), DecimalMark.POINT);
                    if (price.isVisible() && !Double.isFinite(level)) {
                        Controls.markWrong(price, true);
                        event.consume();
                    } else {
                        model.add(
                                price.isVisible() ? Alert.Trigger.crossing(level) : trigger.getValue(),
                                new Alert.Manner(early.isSelected(), repeats.isSelected(), sound.isSelected()));
                    }
                });
        dialog.show();
        price.requestFocus();
    }
}
