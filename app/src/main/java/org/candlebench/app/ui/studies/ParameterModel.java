package org.candlebench.app.ui.studies;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.candlebench.app.ui.chart.model.Editor;
import org.candlebench.app.workspace.Content;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.script.Script;

/** One parameter of one study, as its editor sees it. */
final class ParameterModel {
    private final Editor editor;
    private final long study;
    private final Parameter<?> parameter;
    private final StringProperty problem = new SimpleStringProperty("");

    ParameterModel(Editor editor, long study, Parameter<?> parameter) {
        this.editor = editor;
        this.study = study;
        this.parameter = parameter;
    }

    Parameter<?> parameter() {
        return parameter;
    }

    /** What was wrong with the last value; empty if it was taken. */
    StringProperty problem() {
        return problem;
    }

    /** Sets the value as a step of its own. A wrong one is explained, and the last good one stays. */
    void set(String text) {
        change(text, editor::edit);
    }

    /** Sets the value nearest to a slider's, as part of its drag. */
    void slideTo(double value) {
        int decimals = parameter.isWhole()
                ? 0
                : Math.max(
                        0, (int) -Math.floor(Math.log10(parameter.usualRange().step())));
        change(
                BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString(),
                editor::editInGesture);
    }

    void endSlide() {
        editor.endGesture();
    }

    void reset() {
        set(parameter.defaultValue().toString());
    }

    private void change(String text, Consumer<UnaryOperator<Content>> edit) {
        editor.content().get().study(study).ifPresent(present -> {
            try {
                Indicator<?> changed = present.indicator().withText(parameter, text);
                changed.checkSettings();
                problem.set("");
                edit.accept(content -> content.changing(study, old -> old.withIndicator(changed)));
            } catch (IndicatorException refused) {
                String sentence = refused.getMessage();
                // A script's inputs can have any name, such as "a" or "number".
                for (Parameter<?> named : Script.of(present.indicator()).isPresent()
                        ? List.of(parameter)
                        : present.indicator().description().parameters()) {
                    sentence = sentence.replaceFirst(
                            "\\b" + Pattern.quote(named.name()) + "\\b", Matcher.quoteReplacement(named.label()));
                }
                problem.set(sentence);
            }
        });
    }
}
