package org.candlebench.app.ui.sweep;

import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;

/** The figures of the parameters on the chart, for both parts. */
final class FiguresGrid extends GridPane {
    private static final List<Metric> FIGURES = List.of(
            AccountScore.NET_PROFIT,
            Score.SHARPE,
            AccountScore.MAX_DRAWDOWN,
            Score.TRADES,
            AccountScore.WIN_RATE,
            AccountScore.PROFIT_FACTOR,
            Score.EXPOSURE);

    FiguresGrid(BacktestModel model) {
        setVgap(4);
        setPadding(new Insets(8, 4, 4, 4));
        for (int column = 0; column < 3; column++) {
            ColumnConstraints constraints = new ColumnConstraints();
            constraints.setPercentWidth(column == 0 ? 56 : 22);
            constraints.setHalignment(column == 0 ? HPos.LEFT : HPos.RIGHT);
            getColumnConstraints().add(constraints);
        }
        Label settings = Controls.label("", "muted");
        settings.textProperty()
                .bind(model.outcome()
                        .map(outcome -> outcome.map(shown -> Formats.settings(shown.indicator()))
                                .orElse("")));
        addRow(
                0,
                settings,
                Controls.label(Texts.of("part.tuning"), "strong"),
                Controls.label(Texts.of("part.hold_out"), "strong"));
        for (int i = 0; i < FIGURES.size(); i++) {
            Metric figure = FIGURES.get(i);
            addRow(
                    i + 1,
                    new Label(Formats.name(figure)),
                    Controls.withId("tuning-" + i, value(model, Part.TUNING, figure)),
                    Controls.withId("hold-out-" + i, value(model, Part.HOLD_OUT, figure)));
        }
    }

    private static Label value(BacktestModel model, Part part, Metric figure) {
        Label label = new Label();
        label.textProperty()
                .bind(model.outcome()
                        .map(outcome -> outcome.map(shown ->
                                        Formats.score(figure, shown.backtest().get(part, figure)))
                                .orElse(Formats.NONE)));
        return label;
    }
}
