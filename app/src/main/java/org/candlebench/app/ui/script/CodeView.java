package org.candlebench.app.ui.script;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.indicators.IndicatorException;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** A script's text, coloured, with its problem marked. */
final class CodeView extends CodeArea {

    /** Longer lines are left plain, as each coloured stretch is a node. */
    private static final int LONGEST_COLOURED = 2000;

    private Optional<IndicatorException.Place> marked = Optional.empty();

    CodeView(DraftModel model) {
        super(model.draft().get().text());
        setId("script-text");
        setAccessibleText(Texts.of("script.text"));
        setParagraphGraphicFactory(LineNumberFactory.get(this));
        colour(0, getParagraphs().size() - 1);
        getUndoManager().forgetHistory();
        plainTextChanges().subscribe(change -> {
            model.type(getText());
            int first = lineOf(change.getPosition());
            int last = lineOf(change.getInsertionEnd());
            // Not from within a change, which a new style would interrupt.
            Platform.runLater(() -> colour(first, last));
        });
        model.draft().addListener((property, old, now) -> {
            if (!now.text().equals(getText())) {
                int caret = getCaretPosition();
                replaceText(now.text());
                moveTo(Math.min(caret, getLength()));
            }
        });
        Controls.watch(model.problem(), this::mark);
        focusedProperty().addListener(changed -> model.endTyping());
        addEventFilter(KeyEvent.KEY_PRESSED, this::indent);
    }

    String lineToCaret() {
        return getText(getCurrentParagraph()).substring(0, getCaretColumn());
    }

    void goTo(IndicatorException.Place place) {
        int line = Math.min(getParagraphs().size(), place.line()) - 1;
        moveTo(line, Math.min(getParagraphLength(line), place.column() - 1));
        requestFollowCaret();
        requestFocus();
    }

    /** Pine's blocks are made by indents of four. */
    private void indent(KeyEvent key) {
        if (key.isConsumed() || key.isShortcutDown() || key.isShiftDown() || key.isAltDown()) {
            return;
        }
        if (key.getCode() == KeyCode.ENTER) {
            String before = lineToCaret();
            boolean opens = before.matches("\\s*(if|else|for|while|switch)\\b.*|.*=>\\s*");
            replaceSelection("\n"
                    + before.substring(
                            0, before.length() - before.stripLeading().length()) + (opens ? "    " : ""));
        } else if (key.getCode() == KeyCode.TAB && getSelectedText().contains("\n")) {
            replaceSelection(getSelectedText().replaceAll("(?m)^(?=.)", "    "));
        } else if (key.getCode() == KeyCode.TAB) {
            replaceSelection("    ");
        } else {
            return;
        }
        requestFollowCaret();
        key.consume();
    }

    private int lineOf(int position) {
        return offsetToPosition(Math.min(position, getLength()), Bias.Forward).getMajor();
    }

    private void mark(Optional<IndicatorException.Place> place) {
        marked = place;
        for (int line = 0; line < getParagraphs().size(); line++) {
            boolean wrong = place.isPresent() && place.orElseThrow().line() == line + 1;
            if (wrong || !getParagraph(line).getParagraphStyle().isEmpty()) {
                setParagraphStyle(line, wrong ? List.of("wrong-line") : List.of());
                colour(line, line);
            }
        }
    }

    private void colour(int first, int last) {
        StyleSpansBuilder<Collection<String>> styles = new StyleSpansBuilder<>();
        int end = Math.min(last, getParagraphs().size() - 1);
        for (int line = first; line <= end; line++) {
            String text = getText(line);
            int done = 0;
            for (Vocabulary.Span span :
                    text.length() > LONGEST_COLOURED ? List.<Vocabulary.Span>of() : Vocabulary.spans(text)) {
                styles.add(List.of(), span.from() - done).add(List.of(span.style()), span.to() - span.from());
                done = span.to();
            }
            styles.add(List.of(), text.length() - done + (line < end ? 1 : 0));
        }
        if (first <= end) {
            setStyleSpans(first, 0, styles.create());
            marked.filter(place -> place.line() > first && place.line() <= end + 1)
                    .ifPresent(this::underline);
        }
    }

    private void underline(IndicatorException.Place place) {
        String text = getText(place.line() - 1);
        Matcher word = Pattern.compile("[\\w.]+|.").matcher(text);
        if (word.find(Math.max(0, Math.min(text.length() - 1, place.column() - 1)))) {
            setStyle(place.line() - 1, word.start(), word.end(), List.of("pine-wrong"));
        }
    }
}
