package org.candlebench.app.ui.script;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Offers the built-in names that go on from what is being typed. It lies over the text, and never takes the focus. */
final class Completion extends ListView<String> {

    private static final double ROW = 20;
    private static final int MOST_ROWS = 6;

    private final CodeView code;

    /** Its filter must see keys before the text does, so it is put on a parent. */
    Completion(CodeView code, Node parent) {
        this.code = code;
        setId("completions");
        setManaged(false);
        setVisible(false);
        setFocusTraversable(false);
        setFixedCellSize(ROW);
        setOnMouseClicked(event -> accept());
        parent.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
        parent.addEventFilter(KeyEvent.KEY_TYPED, key -> {
            if (key.getCharacter().matches("[\\w.]")) {
                Platform.runLater(() -> offer(2));
            }
        });
        code.caretPositionProperty().addListener(moved -> setVisible(false));
        code.focusedProperty().addListener(changed -> setVisible(isFocused()));
    }

    private void offer(int leastTyped) {
        String typed = Vocabulary.typed(code.lineToCaret());
        List<String> names = typed.length() < leastTyped ? List.of() : Vocabulary.completions(typed);
        getItems().setAll(names);
        getSelectionModel().selectFirst();
        scrollTo(0);
        code.layout();
        // A whole name needs no more, and Enter after it must start a line.
        code.getCaretBounds()
                .filter(any -> !names.isEmpty() && !names.contains(typed))
                .map(getParent()::screenToLocal)
                .ifPresent(caret -> {
                    double height = Math.min(MOST_ROWS, names.size()) * ROW + 4;
                    boolean fitsBelow = caret.getMaxY() + height
                            <= getParent().getLayoutBounds().getHeight();
                    resizeRelocate(
                            caret.getMinX(), fitsBelow ? caret.getMaxY() : caret.getMinY() - height, 260, height);
                    setVisible(true);
                });
    }

    private void steer(KeyEvent key) {
        if (key.getCode() == KeyCode.SPACE && key.isControlDown()) {
            offer(0);
        } else if (!isVisible()) {
            return;
        } else {
            switch (key.getCode()) {
                case DOWN -> getSelectionModel().selectNext();
                case UP -> getSelectionModel().selectPrevious();
                case ENTER, TAB -> accept();
                case ESCAPE -> setVisible(false);
                default -> {
                    return;
                }
            }
            scrollTo(Math.max(0, getSelectionModel().getSelectedIndex() - MOST_ROWS / 2));
        }
        key.consume();
    }

    private void accept() {
        int caret = code.getCaretPosition();
        code.replaceText(
                caret - Vocabulary.typed(code.lineToCaret()).length(),
                caret,
                getSelectionModel().getSelectedItem());
        setVisible(false);
        code.requestFocus();
    }
}
