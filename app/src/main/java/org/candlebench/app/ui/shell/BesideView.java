package org.candlebench.app.ui.shell;

import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.ChartView;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.common.Choice;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.workspace.ViewState;
import org.candlebench.indicators.candles.Timeframe;
import org.kordamp.ikonli.feather.Feather;

/** The second chart, over a row that chooses what it shows. */
final class BesideView extends VBox {
    final ChartView chart;

    BesideView(BesideModel model, ChartModel shown, Theme theme) {
        chart = new ChartView(shown, theme);

        Choice<ChartModel> source = Controls.withId(
                "beside-source",
                new Choice<>(
                        Texts.of("beside.source"),
                        ChartModel::title,
                        chosen -> Platform.runLater(() -> model.show(chosen, ViewState.DEFAULT))));
        source.present(model.choices(), model.leader())
                .setOnShowing(event -> source.present(model.choices(), model.leader()));
        source.setMinWidth(60);
        Choice<Timeframe> timeframe = Controls.withId(
                "beside-timeframe",
                Controls.sized(
                        72, new Choice<>(Texts.of("toolbar.timeframe"), Timeframe::toString, shown.timeframe()::set)));
        Stream.of(shown.subject(), shown.timeframe())
                .forEach(value -> Controls.watch(
                        value,
                        now -> timeframe.present(
                                shown.timeframes(), shown.timeframe().get())));
        HBox head = Controls.row(
                Controls.growing(source),
                timeframe,
                Controls.withId(
                        "close-beside", Controls.iconButton(Feather.X, Texts.of("beside.close"), model::close)));
        head.getStyleClass().add("live-bar");
        getChildren().addAll(Controls.growing(chart), head);
    }
}
