package org.candlebench.app.ui.common;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that tells the user's choices from the program's. */
public final class Choice<T> extends ComboBox<T> {
    private boolean showing;

    public Choice(String name, Function<T, String> text, Consumer<T> onChosen) {
        Controls.named(name, this);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : text.apply(value);
            }

            @Override
            public T fromString(String typed) {
                return getValue();
            }
        });
        valueProperty().addListener((property, old, now) -> {
            if (!showing && now != null) {
                onChosen.accept(now);
            }
        });
    }

    /** Sets the list and the value without calling back. */
    public Choice<T> present(List<? extends T> values, @Nullable T value) {
        showing = true;
        if (!getItems().equals(values)) {
            getItems().setAll(values);
        }
        setValue(value);
        showing = false;
        return this;
    }
}
