package org.candlebench.app.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something the user can do, from a menu, a key or the toolbar. */
final class Action {
    private final String key;
    private final Runnable work;
    private @Nullable KeyCombination shortcut;
    private @Nullable ObservableValue<Boolean> enabled;
    private @Nullable ObservableValue<Boolean> selected;

    /** The key is that of its text, and gives its controls their ids. */
    Action(String key, Runnable work) {
        this.key = key;
        this.work = work;
    }

    /** See {@link Keys#of}. */
    Action keys(String combination) {
        shortcut = Keys.of(combination, Keys.MAC);
        return this;
    }

    Action when(ObservableValue<Boolean> condition) {
        enabled = condition;
        return this;
    }

    /** Makes it a switch that shows a state. */
    Action showing(ObservableValue<Boolean> state) {
        selected = state;
        return this;
    }

    MenuItem menuItem() {
        MenuItem item = selected == null ? new MenuItem() : new CheckMenuItem();
        item.setId("menu-" + id());
        item.setText(Texts.of(key));
        item.setAccelerator(shortcut);
        item.setOnAction(
                wire(item.disableProperty(), item instanceof CheckMenuItem check ? check.selectedProperty() : null));
        return item;
    }

    /** With no label it is an icon alone. */
    ButtonBase button(Ikon icon, String label) {
        return button(new FontIcon(icon), label);
    }

    ButtonBase button(Node icon, String label) {
        ButtonBase button = selected == null ? new Button(label) : new ToggleButton(label);
        button.setId(id());
        button.setGraphic(icon);
        button.getStyleClass().add(Styles.FLAT);
        if (label.isEmpty()) {
            button.getStyleClass().add("icon-only");
        }
        String name = Texts.of(key).replace("…", "");
        Controls.explained(
                shortcut == null ? name : name + " (" + shortcut.getDisplayText() + ")", Controls.named(name, button));
        button.setOnAction(wire(
                button.disableProperty(), button instanceof ToggleButton toggle ? toggle.selectedProperty() : null));
        return button;
    }

    private String id() {
        return key.substring(key.indexOf('.') + 1).replace('_', '-');
    }

    private EventHandler<ActionEvent> wire(BooleanProperty disabled, @Nullable BooleanProperty checked) {
        if (enabled != null) {
            disabled.bind(enabled.map(on -> !on));
        }
        ObservableValue<Boolean> state = selected;
        if (checked == null || state == null) {
            return event -> work.run();
        }
        Controls.watch(state, checked::set);
        // A control flips itself when it is used, but the model may have declined.
        return event -> {
            work.run();
            checked.set(state.getValue());
        };
    }
}
