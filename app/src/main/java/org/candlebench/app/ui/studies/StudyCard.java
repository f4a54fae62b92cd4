package org.candlebench.app.ui.studies;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Editor;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.Presets;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.script.Script;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One study in the panel: its title and buttons, and below them its parameters or its outputs. */
final class StudyCard extends VBox {
    private final Editor editor;
    private final List<ParameterEditor> parameters;
    private final FontIcon eye = new FontIcon(Feather.EYE);
    private final BooleanProperty expanded = new SimpleBooleanProperty(true);
    private final VBox outputsPlace = new VBox();
    private @Nullable OutputsEditor outputs;
    private Study study;
    private Palette palette;

    StudyCard(ChartModel chart, Presets presets, Study first, Palette colours, Consumer<Indicator<?>> onEdit) {
        editor = chart.editor();
        study = first;
        palette = colours;
        long id = first.id();
        Description about = first.indicator().description();
        parameters = about.parameters().stream()
                .map(parameter -> new ParameterEditor(new ParameterModel(editor, id, parameter)))
                .toList();

        Button title = Controls.explained(
                about.summary(), Controls.button(about.shortTitle(), () -> expanded.set(!expanded.get())));
        title.getStyleClass().addAll(Styles.FLAT, "strong", "icon-only");
        title.setAlignment(Pos.CENTER_LEFT);
        title.setMinWidth(0);
        title.setMnemonicParsing(false);
        title.graphicProperty()
                .bind(expanded.map(open -> new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
        Button hide = Controls.withId(
                "hide-study",
                Controls.iconButton(
                        Feather.EYE,
                        Texts.of("study.hide", about.title()),
                        () -> editor.editStudy(id, old -> old.withVisible(!old.visible()))));
        hide.setGraphic(eye);
        Button remove = Controls.withId(
                "remove-study",
                Controls.iconButton(
                        Feather.X,
                        Texts.of("study.remove", about.title()),
                        () -> editor.edit(content -> content.without(id))));

        VBox body = new VBox();
        body.getStyleClass().add("card-body");
        body.getChildren().addAll(parameters);
        body.getChildren().addAll(footer(chart, presets), outputsPlace);
        setId("study-" + id);
        getStyleClass().add("card");
        HBox head = new HBox(Controls.growing(title), hide, remove);
        Script.of(first.indicator())
                .ifPresent(script -> head.getChildren()
                        .add(
                                1,
                                Controls.withId(
                                        "edit-script",
                                        Controls.iconButton(
                                                Feather.CODE,
                                                script.isBundled()
                                                        ? Texts.of("script.edit_copy")
                                                        : Texts.of("script.edit"),
                                                () -> onEdit.accept(study.indicator())))));
        getChildren().addAll(head, Controls.shownWhen(expanded, body));
    }

    boolean isFor(Study other) {
        return study.id() == other.id()
                && study.indicator().description().equals(other.indicator().description());
    }

    void show(Study now, Palette colours) {
        study = now;
        palette = colours;
        eye.setIconCode(now.visible() ? Feather.EYE : Feather.EYE_OFF);
        parameters.forEach(parameter -> parameter.show(now.indicator()));
        if (outputs != null) {
            outputs.show(now, colours);
        }
    }

    private Node footer(ChartModel chart, Presets presets) {
        ToggleButton style =
                Controls.withId("style", new ToggleButton(Texts.of("study.outputs"), new FontIcon(Feather.DROPLET)));
        style.getStyleClass().addAll(Styles.FLAT, "icon-only");
        Controls.shownWhen(style.selectedProperty(), outputsPlace);
        // Colour pickers are slow to make, and most studies never need theirs.
        style.setOnAction(event -> {
            if (outputs == null) {
                outputs = new OutputsEditor(editor, study);
                outputsPlace.getChildren().add(outputs);
                show(study, palette);
            }
        });
        Button preset =
                Controls.withId("presets", new Button(Texts.of("study.presets"), new FontIcon(Feather.BOOKMARK)));
        preset.getStyleClass().addAll(Styles.FLAT, "icon-only");
        preset.setOnAction(
                event -> new PresetMenu(presets, chart, study, getScene().getWindow()).show(preset, Side.BOTTOM, 0, 0));
        return parameters.isEmpty() ? style : Controls.row(style, preset);
    }
}
