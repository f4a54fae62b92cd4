package org.candlebench.app.ui.common;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.Rectangle;
import javafx.stage.Screen;

/** Draws a canvas pixel for pixel at any screen scale. */
public final class Pixels {
    private Pixels() {}

    /** How many of the screen's pixels a node's unit covers. */
    public static double scaleOf(Node node) {
        return node.getScene() == null || node.getScene().getWindow() == null
                ? 1
                : node.getScene().getWindow().getRenderScaleX();
    }

    /**
     * Clears a canvas for drawing in its parent's units. JavaFX gives a canvas a whole number of pixels per unit and blurs
     * it down to a scale such as 1.5, so there the picture is drawn smaller and the node enlarged to match.
     */
    public static GraphicsContext begin(Canvas canvas) {
        double texture = Math.ceil(Screen.getScreens().stream()
                .mapToDouble(Screen::getOutputScaleX)
                .max()
                .orElse(1));
        double shrink = Math.min(1, scaleOf(canvas) / texture);
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        graphics.scale(shrink, shrink);
        if (shrink < 1) {
            canvas.getTransforms().setAll(List.of(new javafx.scene.transform.Scale(1 / shrink, 1 / shrink)));
            canvas.setClip(new Rectangle(canvas.getWidth() * shrink, canvas.getHeight() * shrink));
        } else if (canvas.getClip() != null) {
            canvas.getTransforms().clear();
            canvas.setClip(null);
        }
        return graphics;
    }
}
