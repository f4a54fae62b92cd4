package org.candlebench.app.ui.chart.plan;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.ChartData;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.StudyData;
import org.candlebench.app.session.Track;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.TimelineOverlay;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.chart.paint.Annotations;
import org.candlebench.app.ui.chart.paint.DrawingLayer;
import org.candlebench.app.ui.chart.paint.OutputLayers;
import org.candlebench.app.ui.chart.plan.PanePlan.Tag;
import org.candlebench.app.ui.chart.plan.PanePlan.Word;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.Drawing;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Plot;
import org.candlebench.indicators.script.Script;

/** Turns a chart's model into its panes. A study is laid out from its description alone. */
public final class PanePlanner {

    private static final long TIMELINE_PANE = -2;

    private final ChartModel model;
    private final Palette palette;
    private final ChartData data;
    private final BarSeries bars;
    private final int last;
    private final List<PanePlan> panes = new ArrayList<>();
    private final PanePlan price = new PanePlan(ChartModel.PRICE_PANE, 3.6);

    private PanePlanner(ChartModel model, Palette palette) {
        this.model = model;
        this.palette = palette;
        data = model.data().get();
        bars = data.bars();
        last = bars.size() - 1;
    }

    /** {@code images} gives a timeline's picture, which is too slow to make for every frame. */
    public static List<PanePlan> plan(ChartModel model, Palette palette, Function<TimelineOverlay, Image> images) {
        return new PanePlanner(model, palette).plan(images);
    }

    private List<PanePlan> plan(Function<TimelineOverlay, Image> images) {
        Content content = model.editor().shown().get();
        panes.add(price);
        new PricePlanner(model, palette).addTo(price);
        ComparePlanner.add(model, palette, price);
        List<Drawing> drawings = content.drawingsOf(model.symbol());
        content.studies().stream().filter(Study::visible).forEach(this::addStudy);
        // A backtest or timeline of other bars keeps its pane, so that the chart does not jump, but shows nothing.
        model.trades().get().ifPresent(trades -> panes.add(new TradesPlanner(model, palette).plan(trades, price)));
        model.walk().get().ifPresent(walk -> panes.add(WalkPlanner.plan(walk, bars, palette)));
        model.timeline().get().ifPresent(timeline -> addTimeline(timeline, images));
        panes.forEach(pane -> addDrawings(pane, drawings));
        if (data.firstSimulated() < bars.size()) {
            panes.forEach(pane -> pane.layers.add(
                    0,
                    Annotations.shade(
                            data.firstSimulated(),
                            palette.simulated(),
                            pane.equals(price) ? Texts.of("chart.simulated") : "")));
        }
        List<PanePlan> alone = panes.stream()
                .filter(pane -> model.scales().maximised().get().equals(OptionalLong.of(pane.id)))
                .toList();
        return alone.isEmpty() ? panes : alone;
    }

    /** An upright line runs through every pane. */
    private void addDrawings(PanePlan pane, List<Drawing> all) {
        pane.drawings = all.stream()
                .filter(drawing -> drawing.pane() == pane.id || drawing.kind() == Drawing.Kind.VERTICAL_LINE)
                .toList();
        pane.layers.add(new DrawingLayer(
                pane.drawings,
                model.editor().selectedDrawing().get(),
                bars,
                pane.equals(price) ? model::price : pane.format));
        pane.drawings.stream()
                .filter(drawing -> drawing.kind() == Drawing.Kind.HORIZONTAL_LINE)
                .forEach(line -> pane.tags.add(0, new Tag(line.from().price(), DrawingLayer.colourOf(line, palette))));
    }

    private void addStudy(Study wanted) {
        // While another version of a script is computed, the last one stays.
        StudyData values = Optional.ofNullable(data.studies().get(wanted.id()))
                .filter(found -> found.indicator()
                        .description()
                        .name()
                        .equals(wanted.indicator().description().name()))
                .orElseGet(() -> StudyData.none(wanted.indicator()));
        Study study = wanted.withIndicator(values.indicator());
        PanePlan own = study.hasPane() ? new PanePlan(study.id(), 1.15) : price;
        boolean hasPane = !own.equals(price);
        if (hasPane) {
            panes.add(own);
            own.problem = values.problem().orElse("");
            addLevels(values.indicator(), own);
        }
        if (study.zones()) {
            price.addBehind(Annotations.zones(values.zones(), bars.size()));
        }
        Optional<Script> script = Script.of(study.indicator());
        IntFunction<List<Word>> readings = !own.problem.isEmpty()
                ? bar -> List.of()
                : script.isPresent()
                        ? new ScriptPlanner(model, palette, price, own).add(study, values)
                        : addOutputs(study, values, own);
        if (hasPane) {
            Viewport view = model.navigator().viewport().get();
            Extent visible = new Extent();
            own.tracks.forEach(track -> track.extremes(view.first(bars.size()), view.end(bars.size()), visible));
            own.format = value -> Formats.within(value, visible.high() - visible.low());
        }
        own.legend.add((bar, pointed) -> {
            List<Word> words = new ArrayList<>(List.of(
                    new Word(study.indicator().description().shortTitle(), palette.text()),
                    new Word("  " + Formats.settings(values.indicator()) + " ", palette.muted(), 1)));
            script.filter(Script::readsFuture)
                    .ifPresent(marked -> words.add(new Word(" " + Texts.of("script.future_mark"), palette.bearish())));
            words.addAll(
                    !hasPane && values.problem().isPresent()
                            ? List.of(new Word(" " + values.problem().orElseThrow(), palette.bearish()))
                            : readings.apply(bar));
            return words;
        });
    }

    /** Adds the layers, and gives the legend's values for a bar. */
    private IntFunction<List<Word>> addOutputs(Study study, StudyData values, PanePlan own) {
        Map<Output, OutputLayers> listed = new LinkedHashMap<>();
        for (Output output : study.shownOutputs()) {
            OutputLayers layers = new OutputLayers(study, output, values, bars, palette);
            addOutput(output, values.track(output), layers, output.plot().isOnPrice() ? price : own);
            if (EnumSet.of(Plot.Shape.LINE, Plot.Shape.BAND, Plot.Shape.HISTOGRAM, Plot.Shape.RIBBON)
                    .contains(output.plot().shape())) {
                listed.put(output, layers);
            }
        }
        return bar -> listed.entrySet().stream()
                .map(each -> new Word(
                        "  " + format(each.getKey(), values.track(each.getKey()).get(bar), own),
                        each.getValue().colourAt(bar)))
                .toList();
    }

    private void addLevels(Indicator<?> indicator, PanePlan pane) {
        for (Parameter<?> parameter : indicator.description().parameters()) {
            if (parameter.isLevel() && pane.problem.isEmpty() && indicator.get(parameter) instanceof Number level) {
                pane.levels.add(level.doubleValue());
                pane.layers.add(frame -> frame.dashedLine(frame.y(level.doubleValue()), palette.muted(), 5, 4));
            }
        }
    }

    private void addOutput(Output output, Track track, OutputLayers layers, PanePlan pane) {
        switch (output.plot().shape()) {
            case LINE, BAND -> pane.addFitted(track, layers.layer());
            case HISTOGRAM -> {
                pane.levels.add(0.0);
                pane.addFitted(track, layers.layer());
            }
            case FILL -> pane.addBehind(layers.layer());
            case DOT, ARROW -> pane.layers.add(layers.layer());
            case RIBBON -> {
                pane.footroom = 0.16;
                pane.layers.add(layers.layer());
            }
        }
        if (output.plot().shape() == Plot.Shape.LINE || output.plot().shape() == Plot.Shape.HISTOGRAM) {
            pane.tags.add(0, new Tag(track.get(last), layers.colourAt(last)));
        }
    }

    private String format(Output output, double value, PanePlan pane) {
        return output.plot().isOnPrice()
                ? model.price(value)
                : output.plot().shape() == Plot.Shape.RIBBON ? Formats.signed(value, 0) : pane.format.apply(value);
    }

    private void addTimeline(TimelineOverlay timeline, Function<TimelineOverlay, Image> images) {
        PanePlan pane = new PanePlan(TIMELINE_PANE, 1.5);
        panes.add(pane);
        if (!bars.continues(timeline.bars())) {
            return;
        }
        pane.rows = timeline.rows();
        pane.onRowPicked = timeline.onRowPicked();
        pane.format = row -> timeline.rows().get(rowAt(row, timeline.rows()));
        pane.layers.add(frame -> {
            Image image = images.apply(timeline);
            double left = frame.x(timeline.firstBar());
            double top = frame.y(timeline.rows().size());
            frame.graphics.setImageSmoothing(false);
            frame.graphics.drawImage(
                    image,
                    left,
                    top,
                    frame.x(timeline.firstBar() + image.getWidth() * timeline.barsPerColumn()) - left,
                    frame.y(0) - top);
        });
        if (timeline.marked() >= 0) {
            pane.tags.add(new Tag(timeline.marked() + 0.5, palette.text()));
        }
        pane.legend.add((bar, pointed) -> timelineWords(timeline, bar, pointed));
    }

    private List<Word> timelineWords(TimelineOverlay timeline, int bar, double pointed) {
        List<Word> words = new ArrayList<>(List.of(new Word(timeline.title() + "  ", palette.text())));
        boolean byRow = Double.isNaN(timeline.low());
        words.add(new Word((byRow ? Texts.of("timeline.low") : Formats.brief(timeline.low())) + " ", palette.muted()));
        for (int step = 0; step <= 4; step++) {
            int argb = timeline.colours(palette).argb(step / 4.0);
            words.add(new Word("■", Color.rgb(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff)));
        }
        words.add(
                new Word(" " + (byRow ? Texts.of("timeline.high") : Formats.brief(timeline.high())), palette.muted()));
        if (!Double.isNaN(pointed)) {
            int row = rowAt(pointed, timeline.rows());
            words.add(new Word(
                    "   " + timeline.rows().get(row) + ": " + Formats.brief(timeline.valueAt(row, bar)),
                    palette.text()));
        }
        return words;
    }

    public static int rowAt(double value, List<String> rows) {
        return (int) Math.max(0, Math.min(rows.size() - 1, value));
    }
}
