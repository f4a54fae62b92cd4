package org.candlebench.app.ui.studies;

import java.util.Comparator;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.Editor;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Dialogs;
import org.candlebench.app.workspace.Indicators;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Indicator;
import org.jspecify.annotations.Nullable;

/** Picks an indicator from the catalogue: type to narrow the list, then Enter. */
public final class AddStudyDialog {
    private AddStudyDialog() {}

    public static void show(Window owner, Editor editor) {
        TextField search = Controls.withId("study-search", Controls.named(Texts.of("add.search"), new TextField()));
        search.setPromptText(Texts.of("add.search"));
        ListView<Indicator<?>> list = new ListView<>();
        list.setAccessibleText(Texts.of("add.list"));
        list.setPlaceholder(Controls.label(Texts.of("add.none"), "muted"));
        list.setPrefSize(520, 470);
        ButtonType add = Dialogs.ok(Texts.of("add.button"));
        Dialog<ButtonType> dialog = Dialogs.create(
                owner, Texts.of("add.title"), new VBox(8, search, Controls.growing(list)), add, Dialogs.cancel());
        Button addButton = (Button) dialog.getDialogPane().lookupButton(add);
        addButton
                .disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        list.setCellFactory(view -> new Entry(addButton::fire));
        Controls.watch(search.textProperty(), typed -> {
            // The slash that opened the dialog can arrive here as its first letter.
            String wanted = typed.strip().replaceFirst("^/", "").toLowerCase(Locale.ROOT);
            list.getItems()
                    .setAll(Indicators.all().stream()
                            .filter(indicator -> names(indicator.description()).contains(wanted))
                            .sorted(Comparator.comparing(indicator ->
                                    !indicator.description().shortTitle().equalsIgnoreCase(wanted)))
                            .toList());
            list.getSelectionModel().selectFirst();
        });
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                list.getSelectionModel().selectNext();
            } else if (event.getCode() == KeyCode.UP) {
                list.getSelectionModel().selectPrevious();
            }
            list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 3));
        });
        addButton.setOnAction(event ->
                editor.edit(content -> content.adding(list.getSelectionModel().getSelectedItem())));
        dialog.show();
        search.requestFocus();
    }

    private static String names(Description about) {
        return String.join(" ", about.title(), about.shortTitle(), about.name()).toLowerCase(Locale.ROOT);
    }

    private static final class Entry extends ListCell<Indicator<?>> {
        Entry(Runnable onChosen) {
            setStyle("-fx-cell-size: 66; -fx-padding: 4 10;");
            setOnMouseClicked(event -> {
                if (!isEmpty()) {
                    onChosen.run();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Indicator<?> indicator, boolean empty) {
            super.updateItem(indicator, empty);
            if (indicator == null) {
                setGraphic(null);
                return;
            }
            Description about = indicator.description();
            VBox lines = new VBox(
                    2,
                    Controls.label(about.title(), "strong"),
                    Controls.paragraph(about.summary(), "muted", "small-text"));
            lines.setAlignment(Pos.CENTER_LEFT);
            setAccessibleText(about.title());
            setGraphic(Controls.sized(480, lines));
        }
    }
}
