package org.candlebench.app.ui.chart;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Timeframe;

/** Appears over a chart when a digit is typed there, and takes a timeframe such as 15, 4h or 1d. */
final class TimeframeField extends TextField {
    private TimeframeField(String typed, ChartModel model, Node chart) {
        super(typed);
        setId("typed-timeframe");
        getStyleClass().add("heading");
        setAccessibleText(Texts.of("toolbar.timeframe"));
        setAlignment(Pos.CENTER);
        setOnAction(event -> {
            apply(getText().strip(), model);
            chart.requestFocus();
        });
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                chart.requestFocus();
            }
        });
        focusedProperty().addListener((property, was, focused) -> setVisible(focused));
    }

    /** The place where a field appears. It is empty at first, as the first text field would slow the start. */
    static Region over(Node chart, ChartModel model) {
        StackPane place = new StackPane();
        place.setManaged(false);
        place.setPickOnBounds(false);
        chart.addEventHandler(KeyEvent.KEY_TYPED, key -> {
            if (chart.isFocused() && key.getCharacter().matches("[1-9]") && !key.isShortcutDown() && !key.isAltDown()) {
                TimeframeField field = new TimeframeField(key.getCharacter(), model, chart);
                place.getChildren().setAll(field);
                field.applyCss();
                field.requestFocus();
                field.end();
            }
        });
        return place;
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
}
