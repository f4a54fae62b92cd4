package org.candlebench.app.ui.chart.model;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.market.Moment;
import org.candlebench.app.market.Traits;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.ChartData;
import org.candlebench.app.session.Comparison;
import org.candlebench.app.session.Extent;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Threads;
import org.candlebench.app.workspace.ChartType;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.ViewState;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.candles.Timeframe;
import org.jspecify.annotations.Nullable;

/** The state of one chart. It is made on a background thread, as that computes the studies, and used on the window's. */
public final class ChartModel implements AutoCloseable {
    public static final long PRICE_PANE = 0;

    private final ObjectProperty<Subject> subject = new SimpleObjectProperty<>();
    private final ObjectProperty<List<Comparison>> compared = new SimpleObjectProperty<>(List.of());
    private final Backstage backstage;
    private final Editor editor;
    private final Navigator navigator;

    private final ObjectProperty<ChartData> data = new SimpleObjectProperty<>();
    private final ObjectProperty<Timeframe> timeframe = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<ZoneId>> zone = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<ChartType> type = new SimpleObjectProperty<>();
    private final Scales scales;
    private final Decimals decimals = new Decimals();
    private final Subscription links;
    private final ObjectProperty<Tool> tool;

    private final ObjectProperty<Optional<TradeOverlay>> trades = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<WalkOverlay>> walk = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<TimelineOverlay>> timeline = new SimpleObjectProperty<>(Optional.empty());

    private Subscription leader = Subscription.EMPTY;

    /** Where a twin goes once it has its bars. */
    private ViewState.@Nullable Place pending;

    private IntConsumer onBarPicked = bar -> {};
    private Consumer<String> onNotice = text -> {};

    /** Every study runs on these candles, as in the commands. */
    public ChartModel(String title, Candles file, Content content, ViewState view) {
        this(Subject.of(title, CandleFile.of(file, CandleFile.Kind.BREADTH)), content, view);
    }

    public ChartModel(Subject first, Content content, ViewState view) {
        this(first, new Editor(content), new SimpleObjectProperty<>(Tool.POINTER), content.studies(), view);
    }

    private ChartModel(
            Subject first, Editor editor, ObjectProperty<Tool> tool, List<Study> firstStudies, ViewState view) {
        subject.set(first);

        Traits traits = first.traits();
        this.editor = editor;
        this.tool = tool;
        scales = new Scales(view);
        timeframe.set(
                view.timeframe() != null
                                && view.timeframe().millis()
                                        > traits.timeframe().millis()
                        ? view.timeframe()
                        : traits.timeframe());
        type.set(view.type() != null ? view.type() : usualType(traits));
        zone.set(Optional.ofNullable(view.zone()));

        Consumer<Backstage.Snapshot> toWindow = Threads.latestOnly(Platform::runLater, this::show);
        backstage = new Backstage(first, mergedTo(), firstStudies, snapshot -> {
            if (data.get() == null) {
                data.set(snapshot.data().shownIn(view.zone()));
            } else {
                toWindow.accept(snapshot);
            }
        });
        navigator = new Navigator(bars(), view.place());
        scales.log.set(view.logScale() && lowestPrice() > 0);

        links = editor.shown()
                .subscribe((old, now) -> {
                    if (!old.studies().equals(now.studies())) {
                        backstage.setStudies(now.studies());
                    }
                })
                .and(editor.content().subscribe((old, now) -> scales.forgetRemoved(now)));
        type.subscribe(now -> backstage.run(own -> own.setHeikinAshi(now == ChartType.HEIKIN_ASHI)));
        zone.addListener((property, old, now) -> data.set(data.get().shownIn(now.orElse(null))));

        timeframe.addListener((property, old, now) -> {
            scales.ranges().clear();
            backstage.chosen = mergedTo();
            backstage.timeframes.accept(now);
        });
    }

    /** A chart of this one's bars, studies and drawings, with a timeframe and a view of its own. It keeps up with any feed. */
    public ChartModel twin(ViewState view) {
        // It starts on one bar, and its own thread does the rest.
        ChartModel twin = new ChartModel(subject.get().withFirstBar(), editor, tool, List.of(), view);
        twin.leader = data.subscribe(now -> twin.backstage.mirrors.accept(new Backstage.Snapshot(subject.get(), now)));
        twin.backstage.setStudies(editor.shown().get().studies());
        twin.pending = view.place();
        twin.setOnNotice(this::notice);
        // The last of this chart's bars that the picked one holds.
        twin.setOnBarPicked(picked -> onBarPicked.accept(Math.max(
                0, bars().firstWhere(bar -> twin.slotOf(bars().moment(bar), bars().timeframe()) > picked) - 1)));
        return twin;
    }

    public String title() {
        return subject.get().title();
    }

    public String symbol() {
        return subject.get().symbol();
    }

    public ReadOnlyObjectProperty<Subject> subject() {
        return subject;
    }

    public ObjectProperty<List<Comparison>> compared() {
        return compared;
    }

    /** The file's own bars. */
    public Candles file() {
        return subject.get().file().candles();
    }

    public Traits traits() {
        return subject.get().traits();
    }

    public Backstage backstage() {
        return backstage;
    }

    /** The chart's timeframe, if it is not the file's own. */
    public Optional<Timeframe> mergedTo() {
        return Optional.of(timeframe.get()).filter(shown -> !shown.equals(traits().timeframe()));
    }

    public Editor editor() {
        return editor;
    }

    public Navigator navigator() {
        return navigator;
    }

    public ReadOnlyObjectProperty<ChartData> data() {
        return data;
    }

    public BarSeries bars() {
        return data.get().bars();
    }

    /** Those to offer, the present one among them. */
    public List<Timeframe> timeframes() {
        return Stream.concat(traits().timeframes().stream(), Stream.of(timeframe.get()))
                .distinct()
                .sorted(Comparator.comparingLong(Timeframe::millis))
                .toList();
    }

    public ObjectProperty<Timeframe> timeframe() {
        return timeframe;
    }

    /** That in which times are shown; empty for the file's own. */
    public ObjectProperty<Optional<ZoneId>> zone() {
        return zone;
    }

    public ObjectProperty<ChartType> type() {
        return type;
    }

    public Scales scales() {
        return scales;
    }

    public ObjectProperty<Tool> tool() {
        return tool;
    }

    public ObjectProperty<Optional<TradeOverlay>> trades() {
        return trades;
    }

    public ObjectProperty<Optional<WalkOverlay>> walk() {
        return walk;
    }

    public ObjectProperty<Optional<TimelineOverlay>> timeline() {
        return timeline;
    }

    public void toggleLogScale() {
        if (!scales.log.get() && !(lowestPrice() > 0)) {
            notice(Texts.of("chart.no_log", price(lowestPrice())));
        } else {
            scales.ranges().remove(PRICE_PANE);
            scales.log.set(!scales.log.get());
        }
    }

    public void resetView() {
        scales.ranges().clear();
        navigator.reset();
    }

    /** The bar of a time on the market's own clock, or the first after it. */
    public int barAt(LocalDateTime time) {
        long local = time.toInstant(ZoneOffset.UTC).toEpochMilli();
        return Math.min(
                bars().size() - 1, bars().firstWhere(each -> bars().shown(each).local() >= local));
    }

    public void goTo(LocalDateTime time) {
        navigator.reveal(barAt(time), barAt(time));
    }

    /** Those that suit the bars in view. */
    public int decimals() {
        Viewport view = navigator.viewport().get();
        return decimals.of(bars(), view.first(bars().size()), view.end(bars().size()), traits().decimals());
    }

    public String price(double value) {
        return Formats.fixed(value, decimals());
    }

    /** With the decimals that suit a bar, whether or not it is in view. */
    public String price(int bar, double value) {
        return Formats.fixed(value, decimals.of(bars(), bar, bar + 1, traits().decimals()));
    }

    /** The slot that holds a bar of another chart. */
    public int slotOf(Moment bar, Timeframe length) {
        Timeframe own = bars().timeframe();
        return bars().slotAt(
                        own.millis() > length.millis()
                                ? file().instrument().sessions().periodStart(own, bar.time(), bar.offset())
                                : bar.time());
    }

    public void setOnBarPicked(IntConsumer listener) {
        onBarPicked = listener;
    }

    public void setOnNotice(Consumer<String> listener) {
        onNotice = listener;
    }

    /** Tells the user something in passing. */
    public void notice(String text) {
        onNotice.accept(text);
    }

    public ViewState viewState() {
        return new ViewState(
                mergedTo().orElse(null),
                zone.get().orElse(null),
                type.get(),
                scales.log.get(),
                scales.percent().get(),
                pending == null ? navigator.place() : pending,
                Map.copyOf(scales.weights()),
                Map.copyOf(scales.ranges()));
    }

    @Override
    public void close() {
        links.unsubscribe();
        leader.unsubscribe();
        backstage.close();
    }

    public void pickBar(int bar) {
        tool.set(Tool.POINTER);
        onBarPicked.accept(bar);
    }

    private void show(Backstage.Snapshot next) {
        if (backstage.isClosed()) {
            return;
        }
        ChartData snapshot = next.data().shownIn(zone.get().orElse(null));
        if (!next.subject().equals(subject.get())) {
            if (!next.subject().symbol().equals(symbol())) {
                editor.selectedDrawing().set(0);
                scales.ranges().clear();
            }
            type.set(
                    type.get() == usualType(traits()) ? usualType(next.subject().traits()) : type.get());
            Optional<Timeframe> kept = backstage.chosen;
            subject.set(next.subject());
            timeframe.set(snapshot.bars().timeframe());
            backstage.chosen = kept;
            if (pending == null) {
                navigator.switchTo(snapshot.bars());
            } else {
                navigator.startOn(snapshot.bars(), pending);
                pending = null;
            }
            data.set(snapshot);
            scales.log.set(scales.log.get() && lowestPrice() > 0);
        } else {
            boolean simulationEnded = data.get().firstSimulated() < bars().size()
                    && snapshot.firstSimulated() >= snapshot.bars().size()
                    && navigator.showsLatest();
            navigator.follow(snapshot.bars());
            if (simulationEnded) {
                navigator.toLatest();
            }
            data.set(snapshot);
        }
    }

    private static ChartType usualType(Traits traits) {
        return traits.line() ? ChartType.LINE : ChartType.CANDLES;
    }

    private double lowestPrice() {
        return bars().track(Field.LOW).extremes(0, bars().size(), new Extent()).low();
    }
}
