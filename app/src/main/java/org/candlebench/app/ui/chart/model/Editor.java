package org.candlebench.app.ui.chart.model;

import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.UndoHistory;

/** A chart's studies and drawings, with undo, and a preview that is no part of that. */
public final class Editor {
    private final ObjectProperty<Content> content;
    private final ObjectProperty<Content> shown;
    private final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final BooleanProperty canRedo = new SimpleBooleanProperty();
    private final LongProperty selectedDrawing = new SimpleLongProperty();

    private UndoHistory<Content> history;

    Editor(Content first) {
        history = new UndoHistory<>(first);
        content = new SimpleObjectProperty<>(first);
        shown = new SimpleObjectProperty<>(first);
    }

    public ReadOnlyObjectProperty<Content> content() {
        return content;
    }

    /** The content with any preview. */
    public ReadOnlyObjectProperty<Content> shown() {
        return shown;
    }

    public ReadOnlyBooleanProperty canUndo() {
        return canUndo;
    }

    public ReadOnlyBooleanProperty canRedo() {
        return canRedo;
    }

    /** The id of the selected drawing, or 0. */
    public LongProperty selectedDrawing() {
        return selectedDrawing;
    }

    public void edit(UnaryOperator<Content> change) {
        history.change(change.apply(history.present()));
        publish();
    }

    public void editStudy(long id, UnaryOperator<Study> change) {
        edit(old -> old.changing(id, change));
    }

    /** A change that is one step with the others up to {@link #endGesture}. */
    public void editInGesture(UnaryOperator<Content> change) {
        history.changeInGesture(change.apply(history.present()));
        publish();
    }

    public void endGesture() {
        history.endGesture();
        publish();
    }

    public void undo() {
        history.undo();
        publish();
    }

    public void redo() {
        history.redo();
        publish();
    }

    /** Carries on with another editor's content and history. */
    public void takeOver(Editor other) {
        history = other.history;
        endGesture();
    }

    public void deleteSelectedDrawing() {
        edit(old -> old.without(selectedDrawing.get()));
    }

    /** Shows a change without making it, until the next edit or preview. */
    public void preview(UnaryOperator<Content> change) {
        shown.set(change.apply(content.get()));
    }

    public void endPreview() {
        shown.set(content.get());
    }

    private void publish() {
        shown.set(history.present());
        content.set(history.present());
        canUndo.set(history.canUndo());
        canRedo.set(history.canRedo());
        if (history.present().drawing(selectedDrawing.get()).isEmpty()) {
            selectedDrawing.set(0);
        }
    }
}
