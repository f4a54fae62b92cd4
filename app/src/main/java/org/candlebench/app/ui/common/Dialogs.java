package org.candlebench.app.ui.common;

import java.util.Optional;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.candlebench.app.text.Texts;

/** The window's dialogs. None of them blocks. */
public final class Dialogs {
    private Dialogs() {}

    public static Dialog<ButtonType> create(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        holdInput(owner, dialog);
        dialog.setTitle(title);
        dialog.setResizable(true);
        FirstSize.keep((Stage) dialog.getDialogPane().getScene().getWindow());
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        return dialog;
    }

    public static ButtonType ok(String text) {
        return new ButtonType(text, ButtonBar.ButtonData.OK_DONE);
    }

    public static ButtonType cancel() {
        return new ButtonType(Texts.of("dialog.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    public static ButtonType close() {
        return new ButtonType(Texts.of("dialog.close"), ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    public static void confirm(Window owner, String title, String question, String yes, Runnable onYes) {
        ButtonType ok = ok(yes);
        Dialog<ButtonType> dialog =
                create(owner, title, Controls.sized(400, Controls.paragraph(question)), ok, cancel());
        dialog.setOnHidden(event -> {
            if (ok.equals(dialog.getResult())) {
                onYes.run();
            }
        });
        dialog.show();
    }

    /** Asks for a line of text. {@code accept} returns what is wrong with it, which keeps the dialog open. */
    public static void ask(
            Window owner, String title, String question, String suggestion, Function<String, Optional<String>> accept) {
        TextField field = Controls.withId("answer", Controls.named(question, new TextField(suggestion)));
        Label problem = Controls.paragraph(" ", "problem");
        ButtonType ok = ok(Texts.of("dialog.ok"));
        Dialog<ButtonType> dialog = create(
                owner,
                title,
                Controls.sized(380, new VBox(8, Controls.paragraph(question), field, problem)),
                ok,
                cancel());
        dialog.getDialogPane()
                .lookupButton(ok)
                .addEventFilter(
                        ActionEvent.ACTION,
                        event -> accept.apply(field.getText().strip()).ifPresent(wrong -> {
                            problem.setText(wrong);
                            event.consume();
                        }));
        dialog.show();
        field.requestFocus();
        field.selectAll();
    }

    /** Stands in for JavaFX's own modality, which on Linux takes the owner out of its maximised state. */
    private static void holdInput(Window owner, Dialog<?> dialog) {
        dialog.initModality(Modality.NONE);
        EventHandler<InputEvent> hold = event -> {
            event.consume();
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                dialog.getDialogPane().getScene().getWindow().requestFocus();
            }
        };
        dialog.showingProperty().addListener((property, old, showing) -> {
            if (showing) {
                owner.addEventFilter(InputEvent.ANY, hold);
            } else {
                owner.removeEventFilter(InputEvent.ANY, hold);
            }
        });
    }
}
