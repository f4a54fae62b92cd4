package org.candlebench.app.ui.common;

import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/**
 * Under some window managers, such as openbox, JavaFX 21 takes GTK's default of 200 x 200 for a new window's size just after
 * showing it. A window that collapses so gets its size back.
 */
public final class FirstSize {
    /** GTK's default with a frame around it. */
    private static final double COLLAPSED = 260;

    private static final long WATCHED_NANOS = 5_000_000_000L;

    private final Stage stage;
    private final long since = System.nanoTime();
    private double width;
    private double height;
    private boolean mended;

    private FirstSize(Stage stage) {
        this.stage = stage;
        width = stage.getWidth();
        height = stage.getHeight();
    }

    /** Call it before the stage is shown. */
    public static void keep(Stage stage) {
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            FirstSize size = new FirstSize(stage);
            Stream.of(stage.widthProperty(), stage.heightProperty())
                    .forEach(side -> side.addListener((property, old, now) -> size.changed()));
        });
    }

    private void changed() {
        if (System.nanoTime() - since > WATCHED_NANOS) {
            return;
        }
        if (stage.getWidth() > Math.max(COLLAPSED, stage.getMinWidth())) {
            // A dialog takes its real size only after it has been shown.
            width = mended ? width : stage.getWidth();
            height = mended ? height : stage.getHeight();
        } else if (stage.getWidth() < width && stage.getHeight() <= Math.max(COLLAPSED, stage.getMinHeight())) {
            mended = true;
            Platform.runLater(() -> {
                stage.setWidth(width);
                stage.setHeight(height);
            });
        }
    }
}
