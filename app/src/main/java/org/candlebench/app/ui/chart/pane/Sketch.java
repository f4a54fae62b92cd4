package org.candlebench.app.ui.chart.pane;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Editor;
import org.candlebench.app.ui.chart.model.Tool;
import org.candlebench.app.ui.chart.paint.Figure;
import org.candlebench.app.ui.chart.paint.Figure.Grip;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.Drawing;
import org.candlebench.app.workspace.Drawing.Anchor;
import org.jspecify.annotations.Nullable;

/** Makes, selects and moves a pane's drawings. A shape with two ends is made by one drag or by two clicks. */
final class Sketch extends PanePlugin {
    /** A drawing gets its id only when it is finished, as a study may be added before then. */
    private static final long NO_ID = 0;

    private static final double USUAL_REWARD_TO_RISK = 2;

    private final Editor editor;
    private final TextField noteField = Controls.withId("note-text", new TextField());
    /** Held here, because the tool outlives the pane and holds it only weakly. */
    private final ChangeListener<Tool> onTool;
    /** The drawing being made, which is only a preview until it is finished. */
    private @Nullable Drawing making;
    /** The drawing being moved, as it was when it was gripped. */
    private @Nullable Drawing gripped;

    private @Nullable Drawing editing;
    private Grip grip = Grip.WHOLE;
    private Point2D pressed = Point2D.ZERO;
    private boolean owned;

    Sketch(PaneView pane) {
        super(pane);
        editor = model.editor();
        noteField.setAccessibleText(Texts.of("drawing.note_text"));
        noteField.setPromptText(Texts.of("drawing.note_prompt"));
        noteField.setPrefColumnCount(16);
        noteField.setVisible(false);
        Controls.onCommit(noteField, this::finishNote);
        noteField.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                finishNote("");
            }
        });
        getChartChildren().add(noteField);
        on(MouseEvent.MOUSE_PRESSED, this::press);
        on(MouseEvent.MOUSE_DRAGGED, this::drag);
        on(MouseEvent.MOUSE_MOVED, this::move);
        on(MouseEvent.MOUSE_RELEASED, this::release);
        onTool = (property, old, now) -> {
            making = null;
            editor.endPreview();
        };
        model.tool().addListener(new WeakChangeListener<>(onTool));
    }

    private void press(MouseEvent event) {
        pressed = new Point2D(event.getX(), event.getY());
        Optional<Drawing.Kind> kind = model.tool().get().draws();
        if (kind.isPresent() && making == null) {
            making = new Drawing(NO_ID, kind.get(), anchorAt(event), anchorAt(event), "", model.symbol())
                    .withPane(kind.get() == Drawing.Kind.VERTICAL_LINE ? ChartModel.PRICE_PANE : pane.plan().id);
        } else if (model.tool().get() == Tool.POINTER) {
            gripped = drawingAt(pressed).orElse(null);
            editor.selectedDrawing().set(gripped == null ? 0 : gripped.id());
            grip = gripped == null
                    ? Grip.WHOLE
                    : figureOf(gripped).gripAt(pressed).orElseThrow();
        }
        owned = making != null || gripped != null;
        if (owned) {
            model.navigator().hold(true);
            event.consume();
        }
    }

    private void move(MouseEvent event) {
        if (making != null) {
            Drawing ends = making.withAnchors(
                    making.kind().hasTwoAnchors() ? making.from() : anchorAt(event), anchorAt(event));
            Drawing shape = ends.kind() == Drawing.Kind.POSITION
                    ? ends.withStop(rounded(ends.from().price()
                            - (ends.to().price() - ends.from().price()) / USUAL_REWARD_TO_RISK))
                    : ends;
            making = shape;
            editor.preview(content -> content.with(shape));
        }
        pane.plotter
                .plot()
                .setCursor(
                        model.tool().get() != Tool.POINTER
                                ? Cursor.CROSSHAIR
                                : drawingAt(new Point2D(event.getX(), event.getY()))
                                                .isPresent()
                                        ? Cursor.HAND
                                        : Cursor.DEFAULT);
    }

    private void drag(MouseEvent event) {
        if (making != null) {
            move(event);
        } else if (gripped != null && !event.isStillSincePress()) {
            Drawing moved = switch (grip) {
                case FROM -> gripped.withAnchors(anchorAt(event), gripped.to());
                case TO -> gripped.withAnchors(gripped.from(), anchorAt(event));
                case STOP -> gripped.withStop(anchorAt(event).price());
                case WHOLE -> shifted(gripped, event);
            };
            editor.editInGesture(content -> content.with(moved));
        }
        if (owned) {
            event.consume();
        }
    }

    private void release(MouseEvent event) {
        if (!owned) {
            return;
        }
        event.consume();
        model.navigator().hold(false);
        Drawing made = making;
        if (made != null && figureOf(made).isWhole()) {
            model.tool().set(Tool.POINTER);
            if (made.kind() == Drawing.Kind.NOTE) {
                editNote(made);
            } else {
                long id = editor.content().get().unusedId();
                editor.edit(content -> content.with(made));
                editor.selectedDrawing().set(id);
            }
        } else if (gripped != null) {
            editor.endGesture();
            if (event.getClickCount() == 2 && event.isStillSincePress()) {
                DrawingDialog.show(pane.getScene().getWindow(), model, gripped, pane.palette());
            }
        }
        gripped = null;
    }

    private void editNote(Drawing note) {
        editing = note;
        noteField.clear();
        noteField.setVisible(true);
        noteField.autosize();
        Point2D at = figureOf(note).from();
        noteField.relocate(
                Math.max(0, Math.min(pane.plotWidth() - noteField.getWidth(), at.getX())),
                Math.max(0, at.getY() - noteField.getHeight() / 2));
        noteField.requestFocus();
    }

    private void finishNote(String text) {
        Drawing note = editing;
        if (note != null) {
            editing = null;
            pane.getParent().requestFocus();
            noteField.setVisible(false);
            editor.edit(content -> text.isBlank() ? content : content.with(note.withText(text.strip())));
        }
    }

    /** The topmost. */
    private Optional<Drawing> drawingAt(Point2D at) {
        return pane.plan().drawings.stream()
                .filter(drawing -> figureOf(drawing).gripAt(at).isPresent())
                .reduce((lower, upper) -> upper);
    }

    private Figure figureOf(Drawing drawing) {
        return Figure.of(
                drawing,
                model.bars(),
                pane::xOf,
                pane.scale()::y,
                pane.plotWidth(),
                pane.scale().height());
    }

    /** With Ctrl, the nearest of the values that the pane shows for that bar. */
    private Anchor anchorAt(MouseEvent event) {
        int slot = pane.slotAt(event.getX());
        return new Anchor(
                model.bars().timeAt(slot),
                pane.plan().tracks.stream()
                        .map(track -> track.get(slot))
                        .filter(value -> event.isShortcutDown() && Double.isFinite(value))
                        .min(Comparator.comparingDouble(
                                value -> Math.abs(pane.scale().y(value) - event.getY())))
                        .orElseGet(() -> rounded(pane.scale().value(event.getY()))));
    }

    /** A move within one bar leaves the times alone, which may be finer than this timeframe's bars. */
    private Drawing shifted(Drawing drawing, MouseEvent event) {
        if (event.isShortcutDown() && !drawing.kind().hasTwoAnchors()) {
            return drawing.withAnchors(anchorAt(event), anchorAt(event));
        }
        int slots = pane.slotAt(event.getX()) - pane.slotAt(pressed.getX());
        BarSeries bars = model.bars();
        DoubleUnaryOperator lifted = price -> drawing.kind() == Drawing.Kind.VERTICAL_LINE
                ? price
                : rounded(pane.scale().value(pane.scale().y(price) + event.getY() - pressed.getY()));
        UnaryOperator<Anchor> moved = anchor -> new Anchor(
                slots == 0 ? anchor.time() : bars.timeAt(bars.slotAt(anchor.time()) + slots),
                lifted.applyAsDouble(anchor.price()));
        return drawing.withAnchors(moved.apply(drawing.from()), moved.apply(drawing.to()))
                .withStop(drawing.kind() == Drawing.Kind.POSITION ? lifted.applyAsDouble(drawing.stop()) : 0);
    }

    /** To a tenth of a pixel or so. */
    private double rounded(double value) {
        double pixel = Math.abs(pane.scale().value(pane.scale().y(value) + 1) - value);
        return pixel > 0 && Double.isFinite(value + pixel)
                ? BigDecimal.valueOf(value)
                        .setScale(1 - (int) Math.floor(Math.log10(pixel)), RoundingMode.HALF_UP)
                        .doubleValue()
                : Double.isFinite(value) ? value : 0;
    }
}
