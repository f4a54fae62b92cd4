package org.candlebench.app.ui.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.candlebench.app.output.AtomicFile;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Dialogs;
import org.candlebench.app.workspace.ScriptFile;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The editor: a tab for each open script. It leaves any other tab alone. */
public final class ScriptTabs {
    private final TabPane dock;

    private final ScriptsModel model;
    private final Function<String, Optional<Path>> target;
    private final Consumer<String> onFailure;

    /** {@code target} asks where to save a file of a name, and {@code reveal} brings a tab into view. */
    public ScriptTabs(
            TabPane dock,
            Consumer<Tab> reveal,
            ScriptsModel model,
            Function<String, Optional<Path>> target,
            Consumer<String> onFailure) {
        this.model = model;
        this.target = target;
        this.onFailure = onFailure;
        this.dock = dock;
        model.open().addListener((InvalidationListener) changed -> refresh());
        refresh();
        Controls.watch(
                model.wanted(),
                wanted -> dock.getTabs().stream()
                        .filter(tab -> wanted.equals(Optional.ofNullable(tab.getUserData())) && wanted.isPresent())
                        .forEach(tab -> {
                            reveal.accept(tab);
                            Platform.runLater(() -> Controls.focus((Node)
                                    Objects.requireNonNull(tab.getProperties().get(CodeView.class))));
                        }));
    }

    private void refresh() {
        dock.getTabs()
                .removeIf(tab -> tab.getUserData() instanceof DraftModel draft
                        && !model.open().contains(draft));
        model.open().stream()
                .filter(draft -> dock.getTabs().stream().noneMatch(tab -> draft.equals(tab.getUserData())))
                .forEach(draft -> dock.getTabs().add(0, tab(draft)));
    }

    private Tab tab(DraftModel draft) {
        CodeView code = new CodeView(draft);
        Tab tab = new Tab("", page(draft, code));
        tab.getProperties().put(CodeView.class, code);
        tab.setUserData(draft);
        tab.textProperty().bind(draft.draft().map(now -> now.name() + (now.modified() ? " •" : "")));
        // The chart and the report still show the last version that compiled.
        tab.graphicProperty()
                .bind(draft.problem()
                        .map(problem -> problem.isPresent() ? new FontIcon(Feather.ALERT_TRIANGLE) : null));
        tab.setOnCloseRequest(request -> {
            request.consume();
            close(draft);
        });
        return tab;
    }

    private void close(DraftModel draft) {
        if (draft.isKeptElsewhere()) {
            model.close(draft);
        } else {
            Dialogs.confirm(
                    dock.getScene().getWindow(),
                    draft.name(),
                    Texts.of("script.discard_question"),
                    Texts.of("script.discard"),
                    () -> model.close(draft));
        }
    }

    private Node page(DraftModel draft, CodeView code) {
        if (!draft.draft().get().modified() && draft.name().startsWith(Texts.of("script.untitled"))) {
            // So that a paste takes the example's place.
            code.selectAll();
        } else {
            code.moveTo(0);
        }
        code.showParagraphAtTop(0);
        StackPane text = new StackPane(new VirtualizedScrollPane<>(code));
        Completion completion = new Completion(code, text);
        text.getChildren().add(completion);
        Label hint = Controls.withId("script-hint", Controls.label("", "muted", "small-text"));
        hint.setMnemonicParsing(false);
        InvalidationListener showHint = changed -> hint.setText(
                completion.isVisible()
                        ? Vocabulary.hint(completion.getSelectionModel().getSelectedItem())
                        : Vocabulary.hint(code.getText(code.getCurrentParagraph()), code.getCaretColumn()));
        Stream.of(
                        code.caretPositionProperty(),
                        completion.visibleProperty(),
                        completion.getSelectionModel().selectedItemProperty())
                .forEach(value -> value.addListener((property, old, now) -> showHint.invalidated(property)));
        HBox foot = Controls.row(
                Controls.growing(hint),
                Controls.withId(
                        "save-script",
                        Controls.iconButton(Feather.SAVE, Texts.of("script.save"), () -> save(draft, false))),
                Controls.withId(
                        "save-script-as",
                        Controls.iconButton(Feather.COPY, Texts.of("script.save_as"), () -> save(draft, true))));
        foot.getStyleClass().add("status-line");
        VBox page = new VBox(diskBanner(draft), Controls.growing(text), problemLine(draft, code), notices(draft), foot);
        page.addEventHandler(KeyEvent.KEY_PRESSED, key -> keep(key, draft));
        return page;
    }

    /** Keys such as / and [ are the chart's shortcuts, but here they are text. */
    private void keep(KeyEvent key, DraftModel draft) {
        if (key.isShortcutDown() && !key.isAltDown() && key.getCode() == KeyCode.S) {
            key.consume();
            save(draft, key.isShiftDown());
        } else if (key.isShortcutDown() && !key.isAltDown() && key.getCode() == KeyCode.W) {
            key.consume();
            close(draft);
        } else if (!key.getCode().isFunctionKey() && key.isShortcutDown() == key.isAltDown()) {
            key.consume();
        }
    }

    private static Node problemLine(DraftModel draft, CodeView code) {
        Label line = Controls.withId(
                "script-problem",
                Controls.paragraph(
                        draft.problem()
                                .map(problem -> problem.map(place -> Texts.of(
                                                "script.problem", place.line(), place.column(), place.problem()))
                                        .orElse("")),
                        "problem",
                        "script-message"));
        line.setCursor(Cursor.HAND);
        line.setOnMouseClicked(event -> draft.problem().get().ifPresent(code::goTo));
        return line;
    }

    private static Node notices(DraftModel draft) {
        return Controls.withId(
                "script-notices",
                Controls.paragraph(
                        draft.compiled()
                                .map(script -> String.join(
                                        " ", script.map(Texts::notices).orElse(List.of()))),
                        "muted",
                        "script-message"));
    }

    private static Node diskBanner(DraftModel draft) {
        HBox banner = new HBox(
                Controls.growing(Controls.paragraph(Texts.of("script.changed"))),
                Controls.withId(
                        "take-file", Controls.button(Texts.of("script.take_file"), () -> draft.settleWithFile(true))),
                Controls.button(Texts.of("script.keep_mine"), () -> draft.settleWithFile(false)));
        banner.getStyleClass().add("banner");
        return Controls.shownWhen(draft.changedOnDisk().map(Optional::isPresent), banner);
    }

    /** Only a .pine file is ever written, so never a candle file. */
    private void save(DraftModel draft, boolean ask) {
        draft.draft()
                .get()
                .path()
                .filter(known -> !ask)
                .or(() -> target.apply(draft.name()))
                .ifPresent(chosen -> {
                    Path file = ScriptFile.isScript(chosen)
                            ? chosen
                            : chosen.resolveSibling(chosen.getFileName() + ScriptFile.EXTENSION);
                    try {
                        if (!file.equals(chosen) && Files.exists(file)) {
                            throw new IOException(Texts.of("script.exists"));
                        }
                        model.save(draft, file.toAbsolutePath().normalize());
                    } catch (IOException failure) {
                        onFailure.accept(Texts.of("script.unsaved", file.getFileName(), AtomicFile.reason(failure)));
                    }
                });
    }
}
