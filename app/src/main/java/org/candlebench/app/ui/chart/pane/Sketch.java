package org.candlebench.app.ui.chart.pane;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.Editor;
import org.candlebench.app.ui.chart.model.Tool;
import org.candlebench.app.ui.chart.paint.DrawingLayer;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.Drawing;
import org.candlebench.app.workspace.Drawing.Anchor;
import org.jspecify.annotations.Nullable;

/** Makes, selects and moves drawings. A shape with two ends is made by one drag or by two clicks. */
final class Sketch extends PanePlugin {
    private static final double REACH = 7;
    /** A drawing gets its id only when it is finished, as a study may be added before then. */
    private static final long NO_ID = 0;

    private enum Grip {
        FROM,
        TO,
        WHOLE
    }

    private final Editor editor;
    private final TextField noteField = Controls.withId("note-text", new TextField());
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
            if (event.getCode() == KeyCode.ESCAPE && editing != null) {
                finishNote(editing.text());
            }
        });
        getChartChildren().add(noteField);
        on(MouseEvent.MOUSE_PRESSED, this::press);
        on(MouseEvent.MOUSE_DRAGGED, this::drag);
        on(MouseEvent.MOUSE_MOVED, this::move);
        on(MouseEvent.MOUSE_RELEASED, this::release);
        model.tool().addListener((property, old, now) -> {
            making = null;
            editor.endPreview();
        });
    }

    private void press(MouseEvent event) {
        pressed = new Point2D(event.getX(), event.getY());
        Optional<Drawing.Kind> kind = model.tool().get().draws();
        if (kind.isPresent() && making == null) {
            making = new Drawing(NO_ID, kind.get(), anchorAt(pressed), anchorAt(pressed), "", model.symbol());
        } else if (model.tool().get() == Tool.POINTER) {
            gripped = drawingAt(pressed).orElse(null);
            editor.selectedDrawing().set(gripped == null ? 0 : gripped.id());
            grip = gripped == null || !gripped.kind().hasTwoAnchors()
                    ? Grip.WHOLE
                    : placeOf(gripped.to()).distance(pressed) <= REACH
                            ? Grip.TO
                            : placeOf(gripped.from()).distance(pressed) <= REACH ? Grip.FROM : Grip.WHOLE;
        }
        owned = making != null || gripped != null;
        if (owned) {
            model.navigator().hold(true);
            event.consume();
        }
    }

    private void move(MouseEvent event) {
        Point2D at = new Point2D(event.getX(), event.getY());
        if (making != null) {
            Drawing shape =
                    making.withAnchors(making.kind().hasTwoAnchors() ? making.from() : anchorAt(at), anchorAt(at));
            making = shape;
            editor.preview(content -> content.with(shape));
        }
        pane.plotter
                .plot()
                .setCursor(
                        model.tool().get() != Tool.POINTER
                                ? Cursor.CROSSHAIR
                                : drawingAt(at).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    }

    private void drag(MouseEvent event) {
        if (making != null) {
            move(event);
        } else if (gripped != null && !event.isStillSincePress()) {
            Point2D at = new Point2D(event.getX(), event.getY());
            Drawing moved = switch (grip) {
                case FROM -> gripped.withAnchors(anchorAt(at), gripped.to());
                case TO -> gripped.withAnchors(gripped.from(), anchorAt(at));
                case WHOLE -> gripped.withAnchors(shifted(gripped.from(), at), shifted(gripped.to(), at));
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
        if (made != null
                && (!made.kind().hasTwoAnchors() || placeOf(made.from()).distance(placeOf(made.to())) > REACH)) {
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
            if (gripped.kind() == Drawing.Kind.NOTE && event.getClickCount() == 2 && event.isStillSincePress()) {
                editNote(gripped);
            }
        }
        gripped = null;
    }

    private void editNote(Drawing note) {
        editing = note;
        noteField.setText(note.text());
        noteField.setVisible(true);
        noteField.autosize();
        Point2D at = placeOf(note.from());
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
            editor.edit(
                    content -> text.isBlank() ? content.without(note.id()) : content.with(note.withText(text.strip())));
        }
    }

    /** The topmost drawing under a point. A rectangle is gripped by its edge, so that the chart can be dragged inside it. */
    private Optional<Drawing> drawingAt(Point2D at) {
        return editor.content().get().drawingsOf(model.symbol()).stream()
                .filter(drawing -> {
                    Point2D from = placeOf(drawing.from());
                    Point2D to = placeOf(drawing.to());
                    Point2D corner = new Point2D(from.getX(), to.getY());
                    Point2D opposite = new Point2D(to.getX(), from.getY());
                    return switch (drawing.kind()) {
                        case HORIZONTAL_LINE -> Math.abs(at.getY() - from.getY()) <= REACH;
                        case TREND_LINE -> isNear(at, from, to);
                        case RECTANGLE ->
                            isNear(at, from, corner)
                                    || isNear(at, corner, to)
                                    || isNear(at, to, opposite)
                                    || isNear(at, opposite, from);
                        case NOTE ->
                            new BoundingBox(
                                            from.getX(),
                                            from.getY() - DrawingLayer.NOTE_HEIGHT / 2,
                                            DrawingLayer.noteWidth(drawing),
                                            DrawingLayer.NOTE_HEIGHT)
                                    .contains(at);
                    };
                })
                .reduce((lower, upper) -> upper);
    }

    private static boolean isNear(Point2D at, Point2D from, Point2D to) {
        Point2D line = to.subtract(from);
        double along = line.magnitude() == 0
                ? 0
                : Math.max(0, Math.min(1, at.subtract(from).dotProduct(line) / line.dotProduct(line)));
        return from.add(line.multiply(along)).distance(at) <= REACH;
    }

    private Point2D placeOf(Anchor anchor) {
        return new Point2D(
                pane.xOf(model.bars().slotAt(anchor.time())), pane.scale().y(anchor.price()));
    }

    private Anchor anchorAt(Point2D at) {
        return new Anchor(model.bars().timeAt(pane.slotAt(at.getX())), priceAt(at.getY()));
    }

    /** A move within one bar leaves the time alone, which may be finer than this timeframe's bars. */
    private Anchor shifted(Anchor anchor, Point2D pointer) {
        int slots = pane.slotAt(pointer.getX()) - pane.slotAt(pressed.getX());
        BarSeries bars = model.bars();
        return new Anchor(
                slots == 0 ? anchor.time() : bars.timeAt(bars.slotAt(anchor.time()) + slots),
                priceAt(placeOf(anchor).getY() + pointer.getY() - pressed.getY()));
    }

    private double priceAt(double y) {
        return BigDecimal.valueOf(pane.scale().value(y))
                .setScale(model.traits().decimals() + 2, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
