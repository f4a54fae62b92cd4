package org.candlebench.app.ui.sweep;

import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.IndicatorException;

/** A short field for one of the panel's settings. What cannot be used stays in it, marked, with the reason in {@link #problem}. */
final class SettingField extends TextField {
    final StringProperty problem = new SimpleStringProperty("");

    private String shown = "";

    /** {@code write} may throw {@link IllegalArgumentException} or {@link IndicatorException} with a sentence for the user. */
    SettingField(
            String id,
            String name,
            SweepModel model,
            Function<SweepSettings, String> read,
            BiFunction<SweepSettings, String, SweepSettings> write) {
        Controls.withId(id, Controls.sized(46, Controls.named(name, this)));
        setAlignment(Pos.CENTER_RIGHT);
        problem.addListener((property, old, now) -> Controls.markWrong(this, !now.isEmpty()));
        Controls.watch(model.settings().map(read), text -> {
            shown = text;
            setText(text);
            problem.set("");
        });
        Controls.onCommit(this, text -> {
            try {
                SweepSettings changed =
                        text.equals(shown) ? model.effective() : write.apply(model.effective(), text.strip());
                problem.set("");
                model.change(old -> changed);
            } catch (IllegalArgumentException | IndicatorException refused) {
                problem.set(refused.getMessage());
            }
        });
    }

    static double number(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException wrong) {
            throw new IllegalArgumentException(Texts.of("sweep.not_a_number", text), wrong);
        }
    }

    static int whole(String text) {
        if (!text.matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException(Texts.of("sweep.not_whole", text));
        }
        return Integer.parseInt(text);
    }

    /** Empty for the one word that may stand in place of a number. */
    static OptionalInt wholeOr(String word, String text) {
        if (!text.equalsIgnoreCase(word) && !text.matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException(Texts.of("sweep.not_a_count", text, word));
        }
        return text.equalsIgnoreCase(word) ? OptionalInt.empty() : OptionalInt.of(whole(text));
    }

    Node problemLine() {
        return Controls.paragraph(problem, "problem", "small-text");
    }
}
