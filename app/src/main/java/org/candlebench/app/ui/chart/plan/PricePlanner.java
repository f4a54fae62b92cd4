package org.candlebench.app.ui.chart.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.candlebench.app.files.report.FalsePrices;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.ChartData;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.paint.Annotations;
import org.candlebench.app.ui.chart.paint.LineLayer;
import org.candlebench.app.ui.chart.paint.PriceLayers;
import org.candlebench.app.ui.chart.plan.PanePlan.Tag;
import org.candlebench.app.ui.chart.plan.PanePlan.Word;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.ChartType;
import org.candlebench.indicators.candles.Field;

/** Lays out the bars themselves. */
final class PricePlanner {
    private final ChartModel model;
    private final Palette palette;
    private final ChartData data;
    private final BarSeries bars;
    private final int decimals;
    private final boolean hasVolume;

    PricePlanner(ChartModel model, Palette palette) {
        this.model = model;
        this.palette = palette;
        data = model.data().get();
        bars = data.bars();
        decimals = model.decimals();
        hasVolume =
                bars.track(Field.VOLUME).extremes(0, bars.size(), new Extent()).high() > 0;
    }

    void addTo(PanePlan price) {
        PriceLayers layers = new PriceLayers(data);
        Track close = bars.track(Field.CLOSE);
        price.format = value -> Formats.fixed(value, decimals);
        price.leastStep = Math.pow(10, -decimals);
        price.log = model.scales().log().get();
        price.footroom = hasVolume ? 0.14 : 0.07;
        price.addBehind(layers::paintVolume);
        if (model.type().get() == ChartType.LINE) {
            price.addFitted(close, new LineLayer(close, palette.up(), 1.5));
        } else {
            Stream.of(Field.OPEN, Field.HIGH, Field.LOW, Field.CLOSE)
                    .map(data::drawn)
                    .forEach(price.tracks::add);
            price.layers.add(model.type().get() == ChartType.BARS ? layers::paintBars : layers::paintCandles);
        }
        for (FalsePrices.Split split :
                model.subject().get().file().falsePrices().splits()) {
            // A replay may not have come to it.
            if (split.at().time() < bars.timeAt(bars.size())) {
                price.layers.add(
                        Annotations.flag(bars.barAt(split.at().time()), palette.simulated(), Texts.of("split.mark")));
            }
        }
        int last = bars.size() - 1;
        price.layers.add(frame -> frame.dashedLine(frame.y(close.get(last)), colourOf(last), 1, 3));
        price.tags.add(new Tag(close.get(last), colourOf(last)));
        price.legend.add((bar, pointed) -> words(bar));
    }

    /** The prices are the real ones, whatever is drawn. */
    private List<Word> words(int bar) {
        List<Word> words = new ArrayList<>(List.of(
                new Word(model.title().isEmpty() ? "" : model.title() + " · ", palette.text(), 2),
                new Word(bars.timeframe() + " ", palette.text())));
        if (!data.heikinAshi().isEmpty()) {
            words.add(new Word(Texts.of("chart.real_prices") + " ", palette.muted(), 1));
        }
        for (Field field : model.traits().line()
                ? List.of(Field.CLOSE)
                : List.of(Field.OPEN, Field.HIGH, Field.LOW, Field.CLOSE)) {
            int spare = field == Field.CLOSE ? 0 : 1;
            words.add(new Word(" " + Texts.named("legend", field), palette.muted(), spare));
            words.add(new Word(" " + Formats.fixed(bars.track(field).get(bar), decimals), colourOf(bar), spare));
        }
        double before = bars.track(Field.CLOSE).get(bar - 1);
        double change = bars.track(Field.CLOSE).get(bar) - before;
        if (!Double.isNaN(change)) {
            String share = before > 0 ? " (" + Formats.signedPercent(change / before, 2) + ")" : "";
            words.add(new Word(
                    "  " + Formats.signed(change, decimals) + share, change < 0 ? palette.down() : palette.up(), 3));
        }
        if (hasVolume) {
            words.add(new Word("  " + Texts.named("legend", Field.VOLUME), palette.muted(), 4));
            words.add(new Word(" " + Formats.brief(bars.track(Field.VOLUME).get(bar)), colourOf(bar), 4));
        }
        return words;
    }

    private Color colourOf(int bar) {
        return PriceLayers.rose(bars, bar) ? palette.up() : palette.down();
    }
}
