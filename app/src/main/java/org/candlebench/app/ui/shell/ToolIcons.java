package org.candlebench.app.ui.shell;

import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import org.candlebench.app.ui.chart.model.Tool;

/** Pictures of the drawing tools, on a square of 14 pixels. */
final class ToolIcons {
    private ToolIcons() {}

    static Node of(Tool tool) {
        SVGPath path = new SVGPath();
        path.setContent(
                switch (tool) {
                    case HORIZONTAL_LINE -> "M0 7H14";
                    case VERTICAL_LINE -> "M7 0V14";
                    case TREND_LINE -> "M3 11L11 3M0 11h3v3h-3zM11 0h3v3h-3z";
                    case RAY -> "M3 11L14 0M0 11h3v3h-3zM9 0h5v5";
                    case RECTANGLE -> "M0 2H14V12H0Z";
                    case FIBONACCI -> "M0 1H14M0 6H14M0 9H14M0 13H14";
                    case POSITION -> "M1 0H13V14H1ZM1 9H13M4 6L7 3L10 6";
                    case NOTE -> "M1 3V1H13V3M7 1V14M4 14H10";
                    case POINTER, REPLAY -> throw new IllegalArgumentException(tool + " draws nothing");
                });
        path.getStyleClass().add("tool-icon");
        StackPane square = new StackPane(path);
        square.setMinSize(15, 15);
        square.setMaxSize(15, 15);
        return square;
    }
}
