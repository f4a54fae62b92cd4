package org.candlebench.app.ui.chart.pane;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.candlebench.app.market.Moment;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.chart.model.Tool;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Pixels;

/** The crosshair and its tags. They are nodes above the canvas, so moving them repaints no series. */
final class Crosshair extends PanePlugin {
    private final Rectangle vertical = new Rectangle();
    private final Rectangle horizontal = new Rectangle();
    /** While a replay's bar is being picked, this veils what would be hidden. */
    private final Rectangle veil = new Rectangle();

    private final Label time = Controls.label("", "axis-tag", "time-tag");
    private final Label value = Controls.label("", "axis-tag", "value-tag");
    private final Group tags = new Group(time, value);

    Crosshair(PaneView pane, Consumer<Optional<Pointer>> onPointer) {
        super(pane);
        for (Node node : List.of(veil, vertical, horizontal, tags)) {
            node.setMouseTransparent(true);
            node.setManaged(false);
        }
        tags.setAutoSizeChildren(false);
        time.setManaged(false);
        value.setManaged(false);
        vertical.getStyleClass().add("crosshair");
        getChartChildren().addAll(veil, vertical, horizontal);
        Consumer<MouseEvent> follow =
                event -> onPointer.accept(Optional.of(new Pointer(pane.plan().id, event.getX(), event.getY()))
                        .filter(at -> at.x() >= 0
                                && at.x() < pane.plotWidth()
                                && at.y() >= 0
                                && at.y() < pane.scale().height()));
        on(MouseEvent.MOUSE_MOVED, follow);
        on(MouseEvent.MOUSE_DRAGGED, follow);
        on(MouseEvent.MOUSE_EXITED, event -> onPointer.accept(Optional.empty()));
    }

    /** The tags lie on the axes, outside the plugin's own area. */
    Node tags() {
        return tags;
    }

    void show(Optional<Pointer> pointer, Palette palette) {
        boolean here = pointer.filter(at -> at.pane() == pane.plan().id).isPresent();
        vertical.setVisible(pointer.isPresent());
        veil.setVisible(pointer.isPresent() && model.tool().get() == Tool.REPLAY);
        time.setVisible(pointer.isPresent() && pane.getHeight() > pane.scale().height() + 1);
        horizontal.setVisible(here);
        value.setVisible(here);
        pointer.ifPresent(at -> place(at, palette));
    }

    private void place(Pointer at, Palette palette) {
        int slot = pane.slotAt(at.x());
        double scale = Pixels.scaleOf(pane);
        double hairline = Math.floor(scale) / scale;
        double x = Math.max(0, Math.min(pane.plotWidth() - 1, Math.floor(pane.xOf(slot) * scale) / scale));
        double height = pane.scale().height();
        Color colour = Palette.translucent(palette.muted(), 0.7);
        set(vertical, x, 0, hairline, height, colour);
        set(horizontal, 0, Math.floor(at.y() * scale) / scale, pane.plotWidth(), hairline, colour);
        set(
                veil,
                x + hairline,
                0,
                pane.plotWidth() - x - hairline,
                height,
                Palette.translucent(palette.background(), 0.75));
        if (time.isVisible()) {
            BarSeries bars = model.bars();
            int offset =
                    bars.shown(Math.max(0, Math.min(bars.size() - 1, slot))).offset();
            time.setText(Formats.time(new Moment(bars.timeAt(slot), offset), bars.timeframe()));
            time.autosize();
            time.relocate(
                    Math.rint(Math.max(0, Math.min(pane.plotWidth() - time.getWidth(), x - time.getWidth() / 2))),
                    height + 4);
        }
        if (value.isVisible()) {
            value.setText(pane.plan().format.apply(pane.scale().value(at.y())));
            value.setMinWidth(pane.getWidth() - pane.plotWidth());
            value.autosize();
            value.relocate(
                    Math.min(pane.plotWidth(), pane.getWidth() - value.getWidth()),
                    Math.rint(Math.max(0, Math.min(height - value.getHeight(), at.y() - value.getHeight() / 2))));
        }
    }

    private static void set(Rectangle rectangle, double x, double y, double width, double height, Color fill) {
        rectangle.setX(x);
        rectangle.setY(y);
        rectangle.setWidth(width);
        rectangle.setHeight(height);
        rectangle.setFill(fill);
    }
}
