package org.candlebench.app.ui.sweep;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.TimelineOverlay;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.common.LatestRequest;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.sweep.Timeline;
import org.jspecify.annotations.Nullable;

/** Keeps the timeline map of the bars in view up to date. */
final class TimelineModel implements AutoCloseable {
    private static final int COLUMNS = 1000;
    private static final int MOST_ROWS = 500;
    /** The share of the view computed on either side, so that a pan uncovers no blank. */
    private static final double MARGIN = 0.25;

    /** The rows of a parameter's values if {@code securities} is empty, else of those. */
    private record Request(
            Study study,
            Optional<SweepSettings.Axis> axis,
            Output output,
            Engine engine,
            List<Security> securities,
            int firstBar,
            int barsPerColumn,
            int columns,
            List<Row> others) {}

    /** A security's bars. Snapshots with the same closed bars give the same row. */
    private record Row(BarSeries bars) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Row that && bars.hasSameClosedBars(that.bars);
        }

        @Override
        public int hashCode() {
            return bars.closed();
        }
    }

    private final ChartModel chart;
    private final Supplier<List<Security>> securities;
    private final LatestRequest<Request> latest = new LatestRequest<>("timeline", this::compute);
    private final StringProperty problem = new SimpleStringProperty("");

    TimelineModel(ChartModel chart, Supplier<List<Security>> securities) {
        this.chart = chart;
        this.securities = securities;
    }

    ReadOnlyStringProperty problem() {
        return problem;
    }

    void want(SweepPlan plan, Output output, Engine engine) {
        Viewport view = chart.navigator().viewport().get();
        Viewport wider = new Viewport(view.right() + MARGIN * view.span(), (1 + 2 * MARGIN) * view.span());
        int closed = chart.bars().closed();
        int barsPerColumn = (int) Math.ceil(view.span() / COLUMNS);
        int first = Math.max(0, Math.min(wider.first(closed), closed - 1)) / barsPerColumn * barsPerColumn;
        int columns = Math.max(1, (wider.end(closed) - first + barsPerColumn - 1) / barsPerColumn);
        List<Security> rows = plan.axes().isEmpty() ? securities.get() : List.of();
        Request request = new Request(
                plan.study(),
                plan.axes().stream().findFirst(),
                output,
                engine,
                rows,
                first,
                barsPerColumn,
                columns,
                rows.stream().map(row -> new Row(row.chart().bars())).toList());
        LatestRequest.Asked<Request> before = latest.wanted();
        boolean sameSeries = before != null && chart.bars().continues(before.bars());
        if (before == null || !sameSeries || !request.equals(before.question())) {
            latest.want(
                    new LatestRequest.Asked<>(request, chart.bars()),
                    before != null && sameSeries && closed > before.bars().closed());
        }
    }

    void wantNothing() {
        latest.wantNothing();
        show(Optional.empty(), "");
    }

    @Override
    public void close() {
        latest.close();
    }

    private Runnable compute(LatestRequest.Asked<Request> asked, Progress progress) {
        Request request = asked.question();
        BarSeries own = asked.bars();
        Execution execution = Execution.on(request.engine()).withProgress(progress);
        int[] edges = IntStream.rangeClosed(0, request.columns())
                .map(column -> Math.min(own.closed(), request.firstBar() + column * request.barsPerColumn()))
                .toArray();
        try {
            TimelineOverlay overlay = request.axis().isPresent()
                    ? overValues(request, own, edges, execution)
                    : overSecurities(request, own, edges, execution);
            return () -> show(Optional.of(overlay), "");
        } catch (IndicatorException refused) {
            return () -> show(Optional.empty(), refused.getMessage());
        }
    }

    private void show(Optional<TimelineOverlay> overlay, String reason) {
        problem.set(reason);
        chart.timeline().set(overlay);
    }

    private TimelineOverlay overValues(Request request, BarSeries own, int[] edges, Execution execution) {
        Indicator<?> indicator = request.study().indicator();
        SweepSettings.Axis axis = request.axis().orElseThrow();
        Parameter<?> parameter = indicator.description().parameter(axis.parameter());
        Grid<?> grid = indicator.grid().vary(parameter, axis.values());
        if (grid.size() > MOST_ROWS) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_RANGE, Texts.of("timeline.too_many", MOST_ROWS, grid.size()));
        }
        Timeline timeline = Timeline.of(grid, own.closedCandles(), request.output(), edges, execution);
        List<double[]> values =
                IntStream.range(0, grid.size()).mapToObj(timeline::row).toList();
        List<String> texts = IntStream.range(0, grid.size())
                .mapToObj(row -> grid.combination(row).text(parameter))
                .toList();
        DoubleSummaryStatistics range = values.stream()
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean diverges = range.getMin() < 0 && range.getMax() > 0;
        double reach = Math.max(range.getMax(), -range.getMin());
        return new TimelineOverlay(
                Texts.of("timeline.title", request.output().label(), parameter.label()),
                own,
                request.firstBar(),
                request.barsPerColumn(),
                texts.stream().map(text -> Formats.value(parameter, text)).toList(),
                values,
                range.getCount() == 0 ? 0 : diverges ? -reach : range.getMin(),
                range.getCount() == 0 ? 0 : diverges ? reach : range.getMax(),
                texts.indexOf(indicator.text(parameter)),
                row -> apply(request.study(), parameter, texts.get(row)));
    }

    private void apply(Study study, Parameter<?> parameter, String value) {
        chart.editor()
                .content()
                .get()
                .study(study.id())
                .filter(present -> present.indicator()
                        .description()
                        .equals(study.indicator().description()))
                .ifPresent(present -> {
                    Indicator<?> changed = present.indicator().withText(parameter, value);
                    Cursor.applyIfSound(chart, study.id(), changed);
                });
    }

    private TimelineOverlay overSecurities(Request request, BarSeries own, int[] edges, Execution execution) {
        List<double[]> values = new ArrayList<>();
        for (BarSeries other : request.others().stream().map(Row::bars).toList()) {
            // A bar of another file belongs to the column in which it opened.
            int[] matched = IntStream.of(edges)
                    .map(edge -> Math.min(other.closed(), other.barAt(own.timeAt(edge) - 1) + 1))
                    .toArray();
            try {
                values.add(Timeline.of(
                                request.study().indicator().grid(),
                                other.closedCandles(),
                                request.output(),
                                matched,
                                execution)
                        .row(0));
            } catch (IndicatorException cannotRun) {
                if (cannotRun.kind() == IndicatorException.Kind.ENGINE_UNAVAILABLE) {
                    throw cannotRun;
                }
                values.add(DoubleStream.generate(() -> Double.NaN)
                        .limit(edges.length - 1)
                        .toArray());
            }
        }
        List<ChartModel> charts =
                request.securities().stream().map(Security::chart).toList();
        return new TimelineOverlay(
                Texts.of(
                        "timeline.securities",
                        request.study().indicator().description().shortTitle()),
                own,
                request.firstBar(),
                request.barsPerColumn(),
                charts.stream().map(ChartModel::title).toList(),
                values,
                Double.NaN,
                Double.NaN,
                charts.indexOf(chart),
                row -> request.securities().get(row).select().run());
    }
}
