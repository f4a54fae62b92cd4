package org.candlebench.app.ui.sweep;

import java.util.List;
import java.util.function.Function;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.Score;

/** The figures of the parameters on the chart, for both parts. */
final class FiguresGrid extends GridPane {
    private record Figure(String name, Function<Backtest.Figures, String> text) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure(Texts.of("score.return"), part -> Formats.score(Score.RETURN, part.totalReturn())),
            new Figure(Texts.of("score.sharpe"), part -> Formats.score(Score.SHARPE, part.sharpe())),
            new Figure(Texts.of("figure.drawdown"), part -> Formats.percent(part.drawdown(), 1)),
            new Figure(Texts.of("score.trades"), part -> Formats.score(Score.TRADES, part.trades())),
            new Figure(Texts.of("figure.win_rate"), part -> Formats.percent(part.winRate(), 0)),
            new Figure(Texts.of("figure.profit_factor"), part -> Formats.fixed(part.profitFactor(), 2)),
            new Figure(Texts.of("score.exposure"), part -> Formats.score(Score.EXPOSURE, part.exposure())));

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
            Figure figure = FIGURES.get(i);
            addRow(
                    i + 1,
                    new Label(figure.name()),
                    Controls.withId("tuning-" + i, value(model, BacktestModel.Outcome::tuning, figure)),
                    Controls.withId("hold-out-" + i, value(model, BacktestModel.Outcome::holdOut, figure)));
        }
    }

    private static Label value(
            BacktestModel model, Function<BacktestModel.Outcome, Backtest.Figures> part, Figure figure) {
        Label label = new Label();
        label.textProperty()
                .bind(model.outcome()
                        .map(outcome -> outcome.map(part)
                                .filter(figures -> !Double.isNaN(figures.exposure()))
                                .map(figure.text())
                                .orElse(Formats.NONE)));
        return label;
    }
}
