package org.candlebench.app.ui.shell;

import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.candlebench.app.files.options.Market;
import org.candlebench.app.files.report.FalsePrices;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows the window's messages. */
final class Banners {
    private Banners() {}

    static Node list(Messages messages) {
        VBox list = Controls.withId("banners", new VBox(1));
        InvalidationListener refill = changed -> list.getChildren()
                .setAll(messages.banners.stream()
                        .map(banner -> banner(banner, () -> messages.banners.remove(banner)))
                        .toList());
        messages.banners.addListener(refill);
        refill.invalidated(messages.banners);
        return list;
    }

    static Node banner(Messages.Banner banner, Runnable dismiss) {
        HBox row = new HBox(
                new FontIcon(banner.isAlert() ? Feather.BELL : Feather.ALERT_TRIANGLE),
                Controls.growing(Controls.paragraph(banner.text())));
        row.getStyleClass().add("banner");
        if (!banner.actionName().isEmpty()) {
            row.getChildren().add(Controls.button(banner.actionName(), () -> {
                dismiss.run();
                banner.action().run();
            }));
        }
        row.getChildren().add(Controls.iconButton(Feather.X, Texts.of("banner.dismiss"), dismiss));
        return row;
    }

    /** Offers the ways of settling a likely split, each in one click. */
    static Node splits(Bench bench, WorkbenchModel model) {
        HBox row = Controls.withId("split-banner", new HBox());
        row.getStyleClass().add("banner");
        BooleanProperty shown = new SimpleBooleanProperty();
        ObservableValue<FalsePrices> found =
                bench.chart().subject().map(subject -> subject.file().falsePrices());
        row.getProperties().put(FalsePrices.class, found);
        Controls.watch(found, prices -> {
            shown.set(!prices.splits().isEmpty());
            if (shown.get()) {
                row.getChildren()
                        .setAll(
                                new FontIcon(Feather.ALERT_TRIANGLE),
                                Controls.growing(Controls.paragraph(
                                        prices.hasRemedy()
                                                ? Texts.of("split.confirmed", prices.firstSplit())
                                                : Texts.of("split.likely", prices.firstSplit()))),
                                Controls.withId(
                                        "split-adjust",
                                        prices.hasRemedy()
                                                ? Controls.button(
                                                        Texts.of("split.use_adjusted"),
                                                        () -> model.answer(options -> options.withAdjusted(true)))
                                                : Controls.button(
                                                        Texts.of("split.adjust"),
                                                        () -> model.answer(options -> options.withMarket(
                                                                market -> market.withJumps(Market.Jumps.SPLITS))))),
                                Controls.button(
                                        Texts.of("split.real"),
                                        () -> model.answer(options ->
                                                options.withMarket(market -> market.withJumps(Market.Jumps.REAL)))),
                                Controls.iconButton(Feather.X, Texts.of("banner.dismiss"), () -> shown.set(false)));
            }
        });
        return Controls.shownWhen(shown, row);
    }

    /** The notice that passes, for a layer over the tabs' content. */
    static Node toast(Messages messages) {
        Label toast = Controls.withId("toast", Controls.paragraph("", "toast"));
        toast.setMaxWidth(Region.USE_PREF_SIZE);
        toast.setMouseTransparent(true);
        toast.setVisible(false);
        StackPane.setAlignment(toast, Pos.BOTTOM_CENTER);
        StackPane.setMargin(toast, new Insets(0, 0, 76, 0));
        PauseTransition stay = new PauseTransition();
        stay.setOnFinished(event -> toast.setVisible(false));
        messages.onNotice = text -> {
            toast.setText(text);
            toast.setVisible(true);
            stay.stop();
            stay.setDuration(javafx.util.Duration.millis(1800 + 45.0 * text.length()));
            stay.playFromStart();
        };
        return toast;
    }
}
