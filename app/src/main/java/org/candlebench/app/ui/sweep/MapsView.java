package org.candlebench.app.ui.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Pixels;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.ui.common.Threads;

/** The two maps in the panel. Hovering previews a cell, a click or an arrow key applies one, and a drag sweeps a box more finely. */
final class MapsView extends Region {
    private static final double LEAST_DRAG = 6;

    private static final double LEAST_HEIGHT = 150;

    private final SweepModel model;
    private final Theme theme;
    private final ObservableValue<Boolean> byShare;
    private final Canvas cells = new Canvas();
    private final Canvas marks = new Canvas();
    /** Held here, because the theme holds it only weakly. */
    private final InvalidationListener repaint = observable -> paint();

    private final ObservableValue<Boolean> inUse =
            sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::focusedProperty);
    private Optional<MapsPainter> painter = Optional.empty();
    private Point2D pressed = Point2D.ZERO;
    private OptionalInt boxCorner = OptionalInt.empty();
    private OptionalInt boxOpposite = OptionalInt.empty();

    MapsView(SweepModel model, Theme theme, ObservableValue<Boolean> byShare) {
        this.byShare = byShare;
        byShare.addListener((property, old, now) -> paint());
        this.model = model;
        this.theme = theme;
        setId("maps");
        getStyleClass().add("heatmaps");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(Texts.of("sweep.maps"));
        cells.setManaged(false);
        marks.setManaged(false);
        cells.setMouseTransparent(true);
        marks.setMouseTransparent(true);
        getChildren().addAll(cells, marks);
        setMinHeight(LEAST_HEIGHT);
        opacityProperty().bind(model.runner.superseded().map(dim -> dim ? 0.6 : 1));
        model.maps().addListener((property, old, now) -> paint());
        model.cursor.hovered().addListener((property, old, now) -> paintMarks());
        model.plan().addListener((property, old, now) -> paintMarks());
        theme.palette().addListener(new WeakInvalidationListener(repaint));
        setOnMouseMoved(event -> model.cursor.hover(cellAt(event)));
        setOnMouseExited(event -> model.cursor.hover(OptionalInt.empty()));
        // A native dialog takes the pointer without its leaving the maps.
        inUse.subscribe(used -> model.cursor.hover(OptionalInt.empty()));
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(event -> release());
        setOnKeyPressed(this::move);
    }

    Optional<MapsPainter> painter() {
        return painter;
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.round(0.4 * width + 84);
    }

    @Override
    protected double computePrefWidth(double height) {
        return 400;
    }

    @Override
    protected void layoutChildren() {
        if (cells.getWidth() != getWidth() || cells.getHeight() != getHeight()) {
            for (Canvas canvas : List.of(cells, marks)) {
                canvas.setWidth(getWidth());
                canvas.setHeight(getHeight());
            }
            Threads.guarded(this::paint);
        }
    }

    private void paint() {
        Palette palette = theme.palette().get();
        GraphicsContext graphics = Pixels.begin(cells);
        painter = model.maps()
                .get()
                .filter(maps -> getWidth() > 100)
                .map(maps ->
                        new MapsPainter(byShare.getValue() ? maps.byShare() : maps, palette, getWidth(), getHeight()));
        painter.ifPresent(maps -> maps.paintMaps(graphics, true));
        paintMarks();
    }

    private void paintMarks() {
        GraphicsContext graphics = Pixels.begin(marks);
        painter.ifPresent(maps -> {
            maps.paintMarks(graphics, model.cursor.presentCell());
            if (boxOpposite.isPresent()) {
                maps.paintBox(graphics, boxCorner.orElseThrow(), boxOpposite.orElseThrow());
            } else {
                model.cursor.hovered().get().ifPresent(cell -> maps.paintBox(graphics, cell, cell));
            }
        });
    }

    private OptionalInt cellAt(MouseEvent event) {
        return painter.map(maps -> maps.cellAt(event.getX(), event.getY())).orElse(OptionalInt.empty());
    }

    private void press(MouseEvent event) {
        requestFocus();
        pressed = new Point2D(event.getX(), event.getY());
        boxCorner = cellAt(event);
        // Or the scroll pane around the maps would take the focus.
        event.consume();
    }

    private void drag(MouseEvent event) {
        if (boxCorner.isPresent()
                && (boxOpposite.isPresent() || pressed.distance(event.getX(), event.getY()) > LEAST_DRAG)) {
            painter.ifPresent(maps -> boxOpposite =
                    OptionalInt.of(maps.nearestCell(maps.partAt(pressed.getX()), event.getX(), event.getY())));
            paintMarks();
        }
    }

    private void release() {
        OptionalInt corner = boxCorner;
        OptionalInt opposite = boxOpposite;
        boxCorner = OptionalInt.empty();
        boxOpposite = OptionalInt.empty();
        if (opposite.isPresent() && !opposite.equals(corner)) {
            model.axes.zoomIn(corner.orElseThrow(), opposite.orElseThrow());
        } else {
            corner.ifPresent(model.cursor::apply);
        }
        paintMarks();
    }

    private void move(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key.isArrowKey() && !event.isShortcutDown() && !event.isShiftDown()) {
            model.cursor.move(
                    (key == KeyCode.RIGHT ? 1 : 0) - (key == KeyCode.LEFT ? 1 : 0),
                    (key == KeyCode.UP ? 1 : 0) - (key == KeyCode.DOWN ? 1 : 0));
            event.consume();
        }
    }
}
