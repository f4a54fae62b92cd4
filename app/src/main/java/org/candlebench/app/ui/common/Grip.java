package org.candlebench.app.ui.common;

import java.util.function.DoubleConsumer;
import javafx.geometry.Bounds;
import javafx.geometry.Side;
import javafx.scene.layout.Region;

/** The line between a panel and the chart. Dragging it sets the panel's size. */
public final class Grip extends Region {
    /** {@code side} is where the panel lies, seen from the chart. */
    public Grip(Region panel, Side side, DoubleConsumer onSize) {
        getStyleClass().add(side.isVertical() ? "grip-upright" : "grip-level");
        setOnMouseDragged(event -> {
            Bounds bounds = panel.localToScene(panel.getLayoutBounds());
            onSize.accept(Math.rint(
                    switch (side) {
                        case LEFT -> event.getSceneX() - bounds.getMinX();
                        case RIGHT -> bounds.getMaxX() - event.getSceneX();
                        case TOP -> event.getSceneY() - bounds.getMinY();
                        case BOTTOM -> bounds.getMaxY() - event.getSceneY();
                    }));
        });
    }
}
