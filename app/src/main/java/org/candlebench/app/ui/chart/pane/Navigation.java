package org.candlebench.app.ui.chart.pane;

import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.candlebench.app.ui.chart.model.Navigator;
import org.candlebench.app.ui.chart.model.Tool;
import org.candlebench.app.ui.chart.paint.ValueScale;
import org.candlebench.app.ui.chart.plan.PanePlanner;
import org.candlebench.app.workspace.ViewState;

/** Pans and zooms with the pointer, on the plot and on both axes. */
final class Navigation extends PanePlugin {
    /** A notch of the wheel is 40 units, and zooms by about 15 percent. */
    private static final double ZOOM_PER_WHEEL_UNIT = 0.0035;

    private static final double ZOOM_PER_PIXEL = 0.005;
    /** Beyond this the labels of an axis could no longer differ. */
    private static final double LEAST_RELATIVE_RANGE = 1e-9;

    private final Navigator navigator;
    private Point2D last = Point2D.ZERO;

    Navigation(PaneView pane) {
        super(pane);
        navigator = model.navigator();
        on(MouseEvent.MOUSE_PRESSED, event -> {
            grab(event);
            navigator.hold(true);
        });
        on(MouseEvent.MOUSE_DRAGGED, this::drag);
        on(MouseEvent.MOUSE_RELEASED, this::release);
        on(ScrollEvent.SCROLL, this::scroll);
        on(ZoomEvent.ZOOM, event -> navigator.zoom(1 / event.getZoomFactor(), event.getX() / pane.plotWidth()));
        pane.timeAxis.setCursor(Cursor.H_RESIZE);
        pane.valueAxis.setCursor(Cursor.V_RESIZE);
        onAxis(pane.timeAxis, moved -> navigator.zoom(Math.exp(moved.getX() * ZOOM_PER_PIXEL), 1), navigator::reset);
        onAxis(
                pane.valueAxis,
                moved -> stretch(Math.exp(moved.getY() * ZOOM_PER_PIXEL)),
                () -> model.scales().ranges().remove(pane.plan().id));
    }

    private void onAxis(Node axis, Consumer<Point2D> onDrag, Runnable onDoubleClick) {
        axis.setOnMousePressed(this::grab);
        axis.setOnMouseDragged(event -> onDrag.accept(moved(event)));
        axis.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.isStillSincePress()) {
                onDoubleClick.run();
            }
        });
    }

    private void grab(MouseEvent event) {
        last = new Point2D(event.getSceneX(), event.getSceneY());
    }

    private Point2D moved(MouseEvent event) {
        Point2D before = last;
        grab(event);
        return last.subtract(before);
    }

    private void drag(MouseEvent event) {
        Point2D moved = moved(event);
        panPixels(moved.getX());
        // An axis that fits itself stays so; one that the user has scaled moves with the drag.
        if (model.scales().ranges().containsKey(pane.plan().id)) {
            setRange(pane.scale().height() - moved.getY(), -moved.getY());
        }
    }

    private void release(MouseEvent event) {
        navigator.hold(false);
        if (!event.isStillSincePress() || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        if (model.tool().get() == Tool.REPLAY) {
            model.pickBar(Math.max(0, Math.min(model.bars().size() - 1, pane.slotAt(event.getX()))));
        } else if (event.getClickCount() == 2) {
            model.scales().toggleMaximised(pane.plan().id);
        } else if (!pane.plan().rows.isEmpty()) {
            pane.plan().onRowPicked.accept(PanePlanner.rowAt(pane.scale().value(event.getY()), pane.plan().rows));
        }
    }

    private void scroll(ScrollEvent event) {
        if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            panPixels(event.getDeltaX());
        } else if (event.isShiftDown()) {
            panPixels(event.getDeltaY());
        } else {
            navigator.zoom(Math.exp(-event.getDeltaY() * ZOOM_PER_WHEEL_UNIT), event.getX() / pane.plotWidth());
        }
        event.consume();
    }

    private void panPixels(double pixels) {
        navigator.pan(-pixels / pane.plotWidth() * navigator.viewport().get().span());
    }

    private void stretch(double factor) {
        double middle = pane.scale().height() / 2;
        setRange(middle + middle * factor, middle - middle * factor);
    }

    /** Makes the values that are now at two heights the foot and the top. */
    private void setRange(double footY, double topY) {
        // Several events can come between two frames, so the model's range counts and not the one last drawn.
        ViewState.ValueRange range = model.scales().ranges().get(pane.plan().id);
        ValueScale scale = range == null
                ? pane.scale()
                : new ValueScale(
                        range.low(),
                        range.high(),
                        pane.scale().log(),
                        pane.scale().height());
        double low = scale.value(footY);
        double high = scale.value(topY);
        if (pane.plan().rows.isEmpty()
                && Math.abs(high - low) < 1e30
                && high - low > LEAST_RELATIVE_RANGE * Math.abs(high)
                && (!scale.log() || low > 1e-30)) {
            model.scales().ranges().put(pane.plan().id, new ViewState.ValueRange(low, high));
        }
    }
}
