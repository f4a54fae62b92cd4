package org.candlebench.app.ui.importing;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.candlebench.app.files.options.Market;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Dialogs;
import org.candlebench.indicators.candles.Candles;

/** A file's session, zone, stamps, price scale and splits, and the zone that its chart shows. */
public final class MarketDialog {
    /** {@code chartZone} is empty for the file's own. */
    public record Choices(Market market, Optional<ZoneId> chartZone) {}

    private Market market;

    private MarketDialog(Market market) {
        this.market = market;
    }

    public static void show(Window owner, String title, Candles bars, Choices first, Consumer<Choices> onDone) {
        new MarketDialog(first.market).open(owner, title, bars, first.chartZone, onDone);
    }

    private void open(Window owner, String title, Candles bars, Optional<ZoneId> firstZone, Consumer<Choices> onDone) {
        MarketForm form = new MarketForm(market, change -> market = change.apply(market));
        if (market.session() == null) {
            form.showFound(bars);
        }
        TextField zone = Controls.withId(
                "chart-zone",
                Controls.sized(
                        190,
                        Controls.named(
                                Texts.of("market.chart_zone"),
                                new TextField(firstZone.map(ZoneId::getId).orElse("")))));
        zone.setPromptText(Texts.of("market.same_zone"));
        Button mine = Controls.button(
                Texts.of("market.my_zone"),
                () -> zone.setText(ZoneId.systemDefault().getId()));
        Choice<Optional<Market.Jumps>> jumps = Controls.withId(
                "market-jumps",
                Controls.sized(
                        190,
                        new Choice<>(
                                Texts.of("market.jumps"),
                                answer -> answer.map(given -> Texts.named("jumps", given))
                                        .orElse(Texts.of("market.report")),
                                answer -> market = market.withJumps(answer.orElse(null)))));
        jumps.present(
                List.of(Optional.empty(), Optional.of(Market.Jumps.SPLITS), Optional.of(Market.Jumps.REAL)),
                Optional.ofNullable(market.jumps()));
        StringProperty wrongZone = new SimpleStringProperty("");
        VBox content = new VBox(
                12,
                form,
                Controls.paragraph(Texts.of("market.help"), "muted"),
                new HBox(
                        10,
                        new VBox(3, Controls.label(Texts.of("market.jumps"), "muted"), jumps),
                        new VBox(3, Controls.label(Texts.of("market.chart_zone"), "muted"), Controls.row(zone, mine))),
                Controls.withId(
                        "market-problem",
                        Controls.paragraph(form.problem().concat(" ").concat(wrongZone), "problem")));
        content.setPrefWidth(800);
        ButtonType ok = Dialogs.ok(Texts.of("dialog.ok"));
        Dialog<ButtonType> dialog =
                Dialogs.create(owner, Texts.of("market.title", title), content, ok, Dialogs.cancel());
        Controls.withId("market-ok", dialog.getDialogPane().lookupButton(ok))
                .addEventFilter(ActionEvent.ACTION, event -> {
                    try {
                        wrongZone.set("");
                        Optional<ZoneId> chosen = Optional.of(zone.getText())
                                .filter(text -> !text.isBlank())
                                .map(Market::parseZone);
                        if (form.commit()) {
                            onDone.accept(new Choices(market, chosen));
                            return;
                        }
                    } catch (IllegalArgumentException unknown) {
                        wrongZone.set(unknown.getMessage() + ".");
                    }
                    event.consume();
                });
        dialog.show();
    }
}
