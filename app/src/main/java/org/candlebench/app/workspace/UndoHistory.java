package org.candlebench.app.workspace;

import java.util.ArrayDeque;
import java.util.Deque;

/** The earlier and the undone states of a value. */
public final class UndoHistory<T> {
    private static final int MOST_STEPS = 500;

    private final Deque<T> earlier = new ArrayDeque<>();
    private final Deque<T> undone = new ArrayDeque<>();
    private T present;
    private boolean gestureOpen;

    public UndoHistory(T first) {
        present = first;
    }

    public T present() {
        return present;
    }

    /** Makes a change that is a step by itself. */
    public void change(T value) {
        endGesture();
        changeInGesture(value);
        endGesture();
    }

    /** Makes a change that forms one step with all others until {@link #endGesture}, as those of a drag do. */
    public void changeInGesture(T value) {
        if (value.equals(present)) {
            return;
        }
        if (!gestureOpen) {
            earlier.push(present);
            if (earlier.size() > MOST_STEPS) {
                earlier.removeLast();
            }
        }
        gestureOpen = true;
        undone.clear();
        present = value;
    }

    public void endGesture() {
        if (gestureOpen && present.equals(earlier.peek())) {
            earlier.pop();
        }
        gestureOpen = false;
    }

    public boolean canUndo() {
        return !earlier.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    public void undo() {
        move(earlier, undone);
    }

    public void redo() {
        move(undone, earlier);
    }

    private void move(Deque<T> from, Deque<T> to) {
        endGesture();
        if (!from.isEmpty()) {
            to.push(present);
            present = from.pop();
        }
    }
}
