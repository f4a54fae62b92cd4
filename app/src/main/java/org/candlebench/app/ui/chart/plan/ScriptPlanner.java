package org.candlebench.app.ui.chart.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import javafx.scene.paint.Color;
import org.candlebench.app.session.StudyData;
import org.candlebench.app.session.Track;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.paint.GraphicLayers;
import org.candlebench.app.ui.chart.paint.Layer;
import org.candlebench.app.ui.chart.paint.Look;
import org.candlebench.app.ui.chart.paint.PriceLayers;
import org.candlebench.app.ui.chart.plan.PanePlan.Tag;
import org.candlebench.app.ui.chart.plan.PanePlan.Word;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.script.Graphic;

/** Lays out what a script draws. */
final class ScriptPlanner {

    private static final int MOST_IN_LEGEND = 10;

    private final ChartModel model;
    private final Palette palette;
    private final PanePlan price;
    private final PanePlan own;
    private final List<IntFunction<Optional<Word>>> legend = new ArrayList<>();

    ScriptPlanner(ChartModel model, Palette palette, PanePlan price, PanePlan own) {
        this.model = model;
        this.palette = palette;
        this.price = price;
        this.own = own;
    }

    /** Adds the layers, and gives the legend's values for a bar. */
    IntFunction<List<Word>> add(Study study, StudyData values) {
        for (Graphic graphic : study.shownGraphics()) {
            PanePlan pane = graphic.isOnPrice() ? price : own;
            Look look = new Look(graphic, study, values, model.bars().size(), palette);
            Layer layer = new GraphicLayers(look, model.bars())
                    .layer(new PriceLayers(model.data().get()), model.type().get());
            if (graphic.function().matches("fill|bgcolor")) {
                pane.addBehind(layer);
            } else {
                pane.layers.add(layer);
            }
            switch (graphic.function()) {
                case "plot" -> addPlot(graphic, look, pane);
                case "plotcandle", "plotbar" ->
                    pane.tracks.addAll(List.of(look.track("high", Double.NaN), look.track("low", Double.NaN)));
                case "hline" ->
                    graphic.number("price")
                            .filter(level -> !pane.equals(price) && Double.isFinite(level))
                            .ifPresent(pane.levels::add);
                default -> {
                    if (!pane.equals(price) && look.word("location", "").equals("absolute")) {
                        pane.tracks.add(look.track("series", Double.NaN));
                    }
                }
            }
        }
        return bar -> legend.stream()
                .flatMap(word -> word.apply(bar).stream())
                .limit(MOST_IN_LEGEND)
                .toList();
    }

    private void addPlot(Graphic graphic, Look look, PanePlan pane) {
        Track series = look.track("series", Double.NaN);
        // A plot with no colour is only an edge to fill to, and often far from the rest.
        if (graphic.number("color").filter(argb -> !(argb >= 1 << 24)).isEmpty() || !pane.equals(price)) {
            pane.tracks.add(series);
        }
        if (!pane.equals(price) && look.word("style", "").matches("columns|histogram|area.*")) {
            pane.levels.add(graphic.number("histbase").orElse(0.0));
        }
        IntFunction<Color> colours = look.colours();
        IntPredicate seen =
                bar -> !Double.isNaN(series.get(bar)) && colours.apply(bar).getOpacity() > 0;
        IntFunction<Color> solid = bar -> look.legible(Color.color(
                colours.apply(bar).getRed(),
                colours.apply(bar).getGreen(),
                colours.apply(bar).getBlue()));
        int last = model.bars().size() - 1;
        if (seen.test(last) && pane.tags.size() < MOST_IN_LEGEND) {
            pane.tags.add(0, new Tag(series.get(last), solid.apply(last)));
        }
        legend.add(pointed -> Optional.of(pointed - look.offset())
                .filter(seen::test)
                .map(bar -> new Word("  " + pane.format.apply(series.get(bar)), solid.apply(bar))));
    }
}
