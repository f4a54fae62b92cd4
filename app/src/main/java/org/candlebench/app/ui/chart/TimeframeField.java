package org.candlebench.app.ui.chart;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Timeframe;

/** Appears over a chart when a digit is typed there, and takes a timeframe such as 15, 4h or 1d. */
final class TimeframeField extends TextField {
    private final Node chart;

    TimeframeField(ChartModel model, Node chart) {
        this.chart = chart;
        setId("typed-timeframe");
        getStyleClass().add("heading");
        setAccessibleText(Texts.of("toolbar.timeframe"));
        setAlignment(Pos.CENTER);
        setManaged(false);
        setVisible(false);
        chart.addEventHandler(KeyEvent.KEY_TYPED, key -> {
            if (chart.isFocused() && key.getCharacter().matches("[1-9]") && !key.isShortcutDown() && !key.isAltDown()) {
                setVisible(true);
                setText(key.getCharacter());
                requestFocus();
                end();
            }
        });
        setOnAction(event -> {
            apply(getText().strip(), model);
            close();
        });
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        focusedProperty().addListener((property, was, focused) -> setVisible(focused));
    }

    /** A bare number counts minutes. */
    private static void apply(String text, ChartModel model) {
        int minutes = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
        try {
            Timeframe wanted = Timeframe.parse(
                    minutes == 0
                            ? text
                            : minutes % 1440 == 0
                                    ? minutes / 1440 + "d"
                                    : minutes % 60 == 0 ? minutes / 60 + "h" : minutes + "m");
            Timeframe own = model.traits().timeframe();
            if (model.traits().mergesInto(wanted)) {
                model.timeframe().set(wanted.millis() == own.millis() ? own : wanted);
            } else {
                model.notice(Texts.of("chart.too_fine", own, wanted));
            }
        } catch (IndicatorException wrong) {
            model.notice(wrong.getMessage());
        }
    }

    private void close() {
        chart.requestFocus();
        setVisible(false);
    }
}
