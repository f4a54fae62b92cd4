package org.candlebench.app.ui.live;

import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.candlebench.app.session.Signal;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.common.Controls;
import org.jspecify.annotations.Nullable;

/** The signals of a feed's closed bars. A click goes to that bar. */
public final class SignalList extends ListView<Signal> {
    /** Filling a list costs more than a frame of the chart, so at speed it is done only a few times a second. */
    private final PauseTransition rest = new PauseTransition(javafx.util.Duration.millis(300));

    public SignalList(LiveModel model, ChartModel chart) {
        setId("signals");
        setAccessibleText(Texts.of("signal.list"));
        setPlaceholder(Controls.label(Texts.of("signal.none"), "muted"));
        setFixedCellSize(38);
        setCellFactory(view -> new Entry(model, chart));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(getSelectionModel().getSelectedItem()).ifPresent(model::reveal);
            }
        });
        Runnable refresh = () -> {
            if (rest.getStatus() != Animation.Status.RUNNING
                    && !getItems().equals(model.signals().get())) {
                getItems().setAll(model.signals().get());
                rest.playFromStart();
            }
        };
        rest.setOnFinished(event -> refresh.run());
        Controls.watch(model.signals(), signals -> refresh.run());
    }

    private static final class Entry extends ListCell<Signal> {
        private final ChartModel chart;
        private final Label what = Controls.label("");
        private final Label when = Controls.label("", "muted", "small-text");
        private final VBox lines = new VBox(what, when);

        Entry(LiveModel model, ChartModel chart) {
            this.chart = chart;
            setPrefWidth(0);
            lines.setAlignment(Pos.CENTER_LEFT);
            setOnMousePressed(event -> Optional.ofNullable(getItem()).ifPresent(model::reveal));
        }

        @Override
        protected void updateItem(@Nullable Signal signal, boolean empty) {
            super.updateItem(signal, empty);
            setGraphic(signal == null ? null : lines);
            if (signal != null) {
                what.setText((signal.bullish() ? "▲ " : "▼ ") + signal.study() + ": " + signal.name());
                when.setText(Formats.shortTime(
                                chart.bars().shown(signal.moment()),
                                chart.bars().timeframe()) + " · " + chart.price(signal.price()));
                setAccessibleText(what.getText() + ", " + when.getText());
            }
        }
    }
}
