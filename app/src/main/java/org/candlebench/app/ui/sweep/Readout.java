package org.candlebench.app.ui.sweep;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.BasketScore;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Under the maps: the cell that is pointed at, the slider through the slices, and the ways back out and to a full window. */
final class Readout extends VBox {
    private final SweepModel model;

    Readout(SweepModel model) {
        this.model = model;
        getChildren().addAll(slices(), readout());
    }

    private Node slices() {
        Slider slider = Controls.withId("slice", Controls.named(Texts.of("sweep.slice"), new Slider()));
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(1);
        Label value = Controls.withId("slice-value", Controls.sized(150, Controls.label("", "small-text")));
        Controls.watch(
                model.maps(),
                maps -> maps.map(Maps::plane)
                        .ifPresent(plane -> plane.sliced().ifPresent(axis -> {
                            value.setText(axis.parameter().label() + " " + AxisLabels.text(axis, plane.slice()));
                            slider.setMax(axis.size() - 1);
                            if (!slider.isValueChanging()) {
                                slider.setValue(plane.slice());
                            }
                        })));
        slider.valueProperty().addListener((property, old, now) -> model.axes.showSlice(Math.round(now.floatValue())));
        return Controls.shownWhen(
                model.maps()
                        .map(maps ->
                                maps.flatMap(shown -> shown.plane().sliced()).isPresent()),
                Controls.row(value, Controls.growing(slider)));
    }

    private Node readout() {
        Label cell = Controls.withId("cell-readout", Controls.label("", "small-text"));
        cell.setMinHeight(46);
        cell.setMaxHeight(46);
        cell.setWrapText(true);
        cell.setAlignment(Pos.TOP_LEFT);
        cell.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.maps()
                                .get()
                                .map(maps -> model.cursor.hovered().get().stream()
                                        .filter(each ->
                                                each < maps.scores().grid().size())
                                        .mapToObj(each -> describe(maps, each))
                                        .findFirst()
                                        .orElse(Texts.of("sweep.hint")))
                                .orElse(""),
                        model.cursor.hovered(),
                        model.backtest.outcome(),
                        model.maps()));
        Button back = Controls.withId(
                "zoom-out", Controls.button(Texts.of("sweep.zoom_out"), () -> model.change(SweepSettings::zoomedOut)));
        back.setGraphic(new FontIcon(Feather.ZOOM_OUT));
        Button fill = Controls.withId(
                "fill-with-maps",
                Controls.iconButton(
                        Feather.MAXIMIZE_2, Texts.of("action.fill_maps"), () -> Controls.flip(model.filling())));
        fill.graphicProperty()
                .bind(model.filling().map(on -> new FontIcon(on ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2)));
        return Controls.row(
                Controls.growing(cell), Controls.shownWhen(model.settings().map(SweepSettings::isZoomed), back), fill);
    }

    private String describe(Maps maps, int cell) {
        if (maps.scores().failure(cell).isPresent()) {
            return maps.describe(cell) + "\n" + maps.scores().failure(cell).orElseThrow();
        }
        if (maps.scores().basket().isPresent()) {
            Metric metric = maps.score() == Score.TRADES ? Score.SHARPE : maps.score();
            return maps.describe(cell)
                    + Stream.of(Part.values())
                            .map(part -> {
                                Function<Metric, String> text = each ->
                                        Formats.score(each, maps.scores().get(cell, part, each));
                                return Texts.of(
                                        "sweep.cell_all",
                                        Texts.named("part", part),
                                        text.apply(BasketScore.SHARE_GAINING),
                                        text.apply(BasketScore.SYMBOLS),
                                        Formats.name(metric),
                                        text.apply(metric),
                                        text.apply(Score.TRADES));
                            })
                            .collect(Collectors.joining());
        }
        Metric last =
                maps.score() == Score.SHARPE || maps.score() == Score.TRADES || maps.score() == AccountScore.NET_PROFIT
                        ? AccountScore.MAX_DRAWDOWN
                        : maps.score();
        return maps.describe(cell)
                + Stream.of(Part.values())
                        .map(part -> {
                            Function<Metric, String> text =
                                    metric -> model.cursor.valueOf(maps.scores(), cell, part, metric).stream()
                                            .mapToObj(value -> Formats.score(metric, value))
                                            .findFirst()
                                            .orElse("…");
                            return Texts.of(
                                    "sweep.cell",
                                    Texts.named("part", part),
                                    text.apply(AccountScore.NET_PROFIT),
                                    text.apply(Score.SHARPE),
                                    text.apply(Score.TRADES),
                                    Formats.name(last).toLowerCase(Locale.ROOT),
                                    text.apply(last));
                        })
                        .collect(Collectors.joining());
    }
}
