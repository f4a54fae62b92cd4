package org.candlebench.app.ui.shell;

import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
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
        HBox row = new HBox(new FontIcon(Feather.ALERT_TRIANGLE), Controls.growing(Controls.paragraph(banner.text())));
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
