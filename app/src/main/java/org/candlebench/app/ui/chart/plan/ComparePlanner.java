package org.candlebench.app.ui.chart.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.Comparison;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.chart.paint.LineLayer;
import org.candlebench.app.ui.chart.plan.PanePlan.Word;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.indicators.candles.Field;

/** Marks the axis in percent from the left edge, and lays other symbols over the prices, which start from 0 there too. */
final class ComparePlanner {
    private static final List<Color> COLOURS = Stream.of(
                    "#e040fb", "#4caf50", "#f23645", "#a1887f", "#afb42b", "#7e8cff")
            .map(Color::web)
            .toList();

    private ComparePlanner() {}

    static void add(ChartModel model, Palette palette, PanePlan price) {
        List<Comparison> others = model.compared().get();
        if (others.isEmpty() && !model.scales().percent().get()) {
            return;
        }
        BarSeries bars = model.bars();
        Viewport view = model.navigator().viewport().get();
        Track close = bars.track(Field.CLOSE);
        int left = IntStream.range(view.first(bars.size()), view.end(bars.size()))
                .filter(bar -> !Double.isNaN(close.get(bar)))
                .findFirst()
                .orElse(0);
        double base = close.get(left);
        if (!(base > 0)) {
            price.legend.add((bar, pointed) -> List.of(new Word(Texts.of("chart.no_percent"), palette.muted())));
            return;
        }
        price.percentFrom = base;
        price.format = value -> Formats.signedPercent(value / base - 1, 2);
        List<IntFunction<Word>> words = new ArrayList<>(List.of(
                bar -> new Word(model.title() + "\u00a0" + price.format.apply(close.get(bar)), palette.text())));
        for (int i = 0; i < others.size(); i++) {
            Comparison other = others.get(i);
            Track closes = bars.continues(other.bars()) ? other.closes() : Track.EMPTY;
            Color colour = COLOURS.get(i % COLOURS.size());
            double start = closes.get(Math.max(left, other.first()));
            double factor = start > 0 ? base / start : Double.NaN;
            words.add(bar ->
                    new Word("   " + other.symbol() + "\u00a0" + price.format.apply(factor * closes.get(bar)), colour));
            Extent extent = closes.extremes(Math.min(left, closes.size()), view.end(closes.size()), new Extent());
            if (factor > 0 && !extent.isEmpty()) {
                price.levels.addAll(List.of(factor * extent.low(), factor * extent.high()));
                price.layers.add(frame -> new LineLayer(closes, colour, 1.5).paint(frame.scaled(factor)));
                price.tags.add(
                        0,
                        new PanePlan.Tag(factor * closes.get(model.navigator().anchor()), colour));
            }
        }
        if (!others.isEmpty()) {
            price.legend.add((bar, pointed) ->
                    words.stream().map(word -> word.apply(bar)).toList());
        }
    }
}
