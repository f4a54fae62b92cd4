package org.candlebench.app.ui.common;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * On Linux, JavaFX 21 frees a window that closes during a key press in a text field, and then crashes on using it. So the
 * keys that can close a dialog are delivered once that press is over.
 */
public final class ClosingKeys {
    private ClosingKeys() {}

    /** Covers every dialog from now on, also JavaFX's own for a custom colour. */
    public static void deferInDialogs() {
        Window.getWindows().addListener((InvalidationListener) changed -> {
            for (Window window : Window.getWindows()) {
                if (window instanceof Stage stage
                        && stage.getOwner() != null
                        && window.getProperties().put(ClosingKeys.class, true) == null) {
                    defer(window);
                }
            }
        });
    }

    private static void defer(Window window) {
        AtomicBoolean delivering = new AtomicBoolean();
        window.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!delivering.get() && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE)) {
                KeyEvent copy = event.copyFor(event.getSource(), event.getTarget());
                event.consume();
                Platform.runLater(() -> {
                    delivering.set(true);
                    try {
                        if (window.isShowing()) {
                            Event.fireEvent(copy.getTarget(), copy);
                        }
                    } finally {
                        delivering.set(false);
                    }
                });
            }
        });
    }
}
