package org.candlebench.app.ui.studies;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Range;
import org.kordamp.ikonli.feather.Feather;

/** A slider and a field, a choice, a switch or a text, with a reset and an explanation. */
final class ParameterEditor extends VBox {
    private final ParameterModel model;
    private final Parameter<?> parameter;
    private final Button reset;
    private final Consumer<String> display;
    private String shown = "";
    private boolean showing;

    ParameterEditor(ParameterModel model) {
        super(1);
        this.model = model;
        parameter = model.parameter();
        reset = Controls.withId(
                "reset-" + parameter,
                Controls.iconButton(Feather.ROTATE_CCW, Texts.of("study.reset", parameter.label()), model::reset));
        HBox top = Controls.row(
                Controls.growing(Controls.explained(parameter.explanation(), Controls.paragraph(parameter.label()))),
                reset);
        getChildren().add(top);
        display = parameter.defaultValue() instanceof Boolean
                ? addSwitch(top)
                : !parameter.choices().isEmpty()
                        ? addChoice(top)
                        : parameter.isNumber() ? addNumber(top) : addField(top, 112)::setText;
        getChildren().add(Controls.paragraph(model.problem(), "problem", "small-text"));
    }

    void show(Indicator<?> indicator) {
        setVisible(parameter.appliesTo(indicator));
        setManaged(isVisible());
        reset.setVisible(!indicator.get(parameter).equals(parameter.defaultValue()));
        reset.setManaged(reset.isVisible());
        if (!indicator.text(parameter).equals(shown)) {
            shown = indicator.text(parameter);
            model.problem().set("");
            showing = true;
            display.accept(shown);
            showing = false;
        }
    }

    private Consumer<String> addChoice(HBox top) {
        List<String> values = Formats.choices(parameter);
        Choice<String> choice = Controls.sized(
                112, new Choice<>(parameter.label(), value -> Formats.value(parameter, value), model::set));
        top.getChildren()
                .add(Controls.withId("choice-" + parameter, Controls.explained(parameter.explanation(), choice)));
        return value -> choice.present(values, value);
    }

    private Consumer<String> addSwitch(HBox top) {
        CheckBox box = Controls.withId("switch-" + parameter, Controls.named(parameter.label(), new CheckBox()));
        box.setOnAction(event -> model.set(String.valueOf(box.isSelected())));
        top.getChildren().add(box);
        return value -> box.setSelected(Boolean.parseBoolean(value));
    }

    private TextField addField(HBox top, double width) {
        TextField field = Controls.withId(
                "field-" + parameter, Controls.sized(width, Controls.named(parameter.label(), new TextField())));
        field.setAlignment(Pos.CENTER_RIGHT);
        Controls.explained(parameter.explanation(), field);
        Controls.onCommit(field, text -> {
            model.set(text);
            if (model.problem().get().isEmpty()) {
                field.setText(shown);
            }
        });
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                field.setText(shown);
                model.problem().set("");
            }
        });
        model.problem().addListener((property, old, problem) -> Controls.markWrong(field, !problem.isEmpty()));
        top.getChildren().add(field);
        return field;
    }

    private Consumer<String> addNumber(HBox top) {
        Range usual = parameter.usualRange();
        TextField field = addField(top, 66);
        Slider slider = Controls.withId(
                "slider-" + parameter,
                Controls.named(parameter.label(), new Slider(usual.start(), usual.end(), usual.start())));
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(parameter.isWhole() ? 1 : Math.pow(10, Math.floor(Math.log10(usual.step()))));
        Controls.explained(parameter.explanation(), slider);
        slider.valueProperty().addListener((property, old, value) -> {
            if (!showing) {
                model.slideTo(value.doubleValue());
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> model.endSlide());
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> model.endSlide());

        getChildren().add(slider);
        return text -> {
            double value = Double.parseDouble(text);
            field.setText(text);
            if (!slider.isValueChanging()) {
                slider.setMin(Math.min(usual.start(), value));
                slider.setMax(Math.max(usual.end(), value));
                slider.setValue(value);
            }
        };
    }
}
