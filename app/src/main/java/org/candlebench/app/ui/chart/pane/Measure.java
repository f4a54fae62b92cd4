package org.candlebench.app.ui.chart.pane;

import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;

/** Shift and drag measures the change, its percentage and the bars. The result stays until the chart is touched again. */
final class Measure extends PanePlugin {
    private final Rectangle box = new Rectangle();
    private final Label tag = Controls.label("", "measure-tag");
    private final Group group = new Group(box, tag);
    private Point2D start = Point2D.ZERO;
    private int startSlot;
    private double startValue;
    private boolean measuring;

    Measure(PaneView pane) {
        super(pane);
        box.setFill(Color.rgb(60, 130, 240, 0.2));
        group.setMouseTransparent(true);
        group.setVisible(false);
        getChartChildren().add(group);
        on(MouseEvent.MOUSE_PRESSED, this::press);
        on(MouseEvent.MOUSE_DRAGGED, this::drag);
        on(MouseEvent.MOUSE_RELEASED, event -> {
            if (measuring) {
                measuring = false;
                model.navigator().hold(false);
                event.consume();
            }
        });
    }

    /** A repaint means that the bars may have moved from under the box. */
    @Override
    public void runPostLayout() {
        group.setVisible(group.isVisible()
                && (measuring
                        || (pane.slotAt(start.getX()) == startSlot
                                && pane.scale().value(start.getY()) == startValue)));
    }

    private void press(MouseEvent event) {
        group.setVisible(false);
        measuring = event.isShiftDown() && pane.plan().rows.isEmpty();
        if (measuring) {
            startSlot = pane.slotAt(event.getX());
            start = new Point2D(pane.xOf(startSlot), event.getY());
            startValue = pane.scale().value(event.getY());
            model.navigator().hold(true);
            event.consume();
        }
    }

    private void drag(MouseEvent event) {
        if (!measuring) {
            return;
        }
        double y = Math.max(0, Math.min(pane.scale().height(), event.getY()));
        int slot = pane.slotAt(Math.max(0, Math.min(pane.plotWidth() - 1, event.getX())));
        double change = pane.scale().value(y) - startValue;
        box.setX(Math.min(start.getX(), pane.xOf(slot)));
        box.setY(Math.min(start.getY(), y));
        box.setWidth(Math.max(1, Math.abs(pane.xOf(slot) - start.getX())));
        box.setHeight(Math.max(1, Math.abs(y - start.getY())));
        tag.setText(Texts.of(
                "chart.measure",
                (change > 0 ? "+" : "") + pane.plan().format.apply(change).replace("+", ""),
                Formats.signedPercent(change / Math.abs(startValue), 2),
                slot - startSlot));
        tag.autosize();
        tag.relocate(
                Math.max(
                        0,
                        Math.min(
                                pane.plotWidth() - tag.getWidth(), box.getX() + (box.getWidth() - tag.getWidth()) / 2)),
                Math.max(0, box.getY() - tag.getHeight() - 4));
        group.setVisible(true);
        event.consume();
    }
}
