package org.candlebench.app.ui.shell;

import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.candlebench.app.files.options.Market;
import org.candlebench.app.files.report.FalsePrices;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.SweepSettings;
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

    /** At the first start, the three steps to a verdict. */
    static Node guide(WorkbenchModel model, Choosers choosers) {
        BooleanProperty shown = new SimpleBooleanProperty(true);
        HBox row = Controls.withId(
                "guide",
                new HBox(
                        Controls.label(Texts.of("guide.title"), "strong"),
                        Controls.withId(
                                "guide-open",
                                Controls.button(
                                        Texts.of("guide.open"),
                                        () -> choosers.candleFiles().forEach(model::open))),
                        Controls.withId(
                                "guide-paste",
                                Controls.button(
                                        Texts.of("guide.paste"),
                                        () -> model.bench
                                                .getValue()
                                                .ifPresent(bench -> bench.scripts()
                                                        .paste(Objects.requireNonNullElse(
                                                                Clipboard.getSystemClipboard()
                                                                        .getString(),
                                                                ""))))),
                        Controls.withId(
                                "guide-sweep",
                                Controls.button(
                                        Texts.of("guide.sweep"),
                                        () -> model.bench.getValue().ifPresent(bench -> {
                                            bench.sweep().change(old -> old.withOpen(true));
                                            model.panels.dockOpen.set(false);
                                        }))),
                        Controls.growing(Controls.label(Texts.of("guide.note"), "muted")),
                        Controls.iconButton(Feather.X, Texts.of("banner.dismiss"), () -> shown.set(false))));
        row.getStyleClass().addAll("banner", "guide");
        ObservableValue<Boolean> swept =
                model.ofBench(bench -> bench.sweep().settings().map(SweepSettings::open), false);
        row.getProperties().put(SweepSettings.class, swept);
        Controls.watch(swept, open -> shown.set(shown.get() && !open));
        return Controls.shownWhen(shown.and(Bindings.isNotEmpty(model.tabs)), row);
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
