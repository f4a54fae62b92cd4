package org.candlebench.app.ui.common;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.ColorPickerSkin;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls in the window's style, each with an accessible name. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** Text that wraps and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A paragraph that takes no room while it is empty. */
    public static Label paragraph(ObservableValue<String> text, String... styles) {
        Label label = paragraph("", styles);
        label.textProperty().bind(text);
        return shownWhen(label.textProperty().isNotEmpty(), label);
    }

    public static <N extends Node> N shownWhen(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(Ikon icon, String name, Runnable action) {
        Button button = named(name, button("", action));
        button.setGraphic(new FontIcon(icon));
        button.getStyleClass().addAll(Styles.FLAT, "icon-only");
        return button;
    }

    /** Gives a control its accessible name and the same as a tooltip. */
    public static <C extends Control> C named(String name, C control) {
        control.setAccessibleText(name);
        return explained(name, control);
    }

    /** A tooltip is a window of its own and slow to make, so it waits for the pointer. */
    public static <C extends Control> C explained(String explanation, C control) {
        control.setAccessibleHelp(explanation);
        control.setOnMouseEntered(event -> {
            if (control.getTooltip() == null) {
                Tooltip tooltip = new Tooltip(explanation);
                tooltip.setWrapText(true);
                tooltip.setMaxWidth(320);
                tooltip.setShowDelay(javafx.util.Duration.millis(450));
                tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
                control.setTooltip(tooltip);
            }
        });
        return control;
    }

    public static <N extends Node> N withId(String id, N node) {
        node.setId(id);
        return node;
    }

    public static ColorPicker colourPicker(String id, String name) {
        ColorPicker picker = withId(id, named(name, new ColorPicker()));
        picker.setSkin(new ColorPickerSkin(picker) {
            @Override
            public void show() {
                // JavaFX leaves the palette's marker in its corner until a colour has been pointed at.
                getPopupContent().lookupAll(".hover-square").forEach(marker -> marker.setVisible(false));
                super.show();
            }
        });
        return picker;
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(6, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Makes a region take the room that its row or column has left. */
    public static <R extends Region> R growing(R region) {
        region.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        return region;
    }

    public static <R extends Region> R sized(double width, R region) {
        region.setMinWidth(width);
        region.setPrefWidth(width);
        return region;
    }

    /** A thin upright line. */
    public static Region rule() {
        Region rule = new Region();
        rule.getStyleClass().add("rule");
        return rule;
    }

    public static ScrollPane scrolling(Region content) {
        ScrollPane pane = new ScrollPane(content);
        // JavaFX caches a scroll pane as a bitmap, and its pool keeps that bitmap long after the pane has gone.
        pane.skinProperty()
                .addListener(
                        (property, old, skin) -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Runs a listener now, and after each change. */
    public static <T> void watch(ObservableValue<T> value, Consumer<T> listener) {
        value.addListener((property, old, now) -> listener.accept(now));
        listener.accept(value.getValue());
    }

    /** Calls back when the user has finished typing: on Enter, and on leaving the field. */
    public static void onCommit(TextField field, Consumer<String> commit) {
        field.setOnAction(event -> commit.accept(field.getText()));
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit.accept(field.getText());
            }
        });
    }

    public static void markWrong(TextField field, boolean wrong) {
        field.pseudoClassStateChanged(Styles.STATE_DANGER, wrong);
    }

    public static void flip(BooleanProperty state) {
        state.set(!state.get());
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** Gives a node the keyboard. One in a new tab or split pane joins the scene only at the next layout, and gets it then. */
    public static void focus(Node node) {
        if (node.getScene() == null) {
            node.sceneProperty().addListener(new ChangeListener<Scene>() {
                @Override
                public void changed(ObservableValue<? extends Scene> scene, Scene old, Scene now) {
                    scene.removeListener(this);
                    Platform.runLater(node::requestFocus);
                }
            });
        }
        node.requestFocus();
    }
}
