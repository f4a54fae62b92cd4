package org.candlebench.app.ui.chart.model;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.market.Traits;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.ChartData;
import org.candlebench.app.session.Comparison;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Session;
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

/** The state of one chart. It is made on a background thread, as that computes the studies, and used on the window's. */
public final class ChartModel implements AutoCloseable {
    public static final long PRICE_PANE = 0;

    private record Snapshot(Subject subject, ChartData data) {}

    private final ObjectProperty<Subject> subject = new SimpleObjectProperty<>();
    private final ObjectProperty<List<Comparison>> compared = new SimpleObjectProperty<>(List.of());
    private final Session session;
    private final Editor editor;
    private final Navigator navigator;
    private final ExecutorService worker = Threads.executor("chart", 1);
    private final ObjectProperty<ChartData> data = new SimpleObjectProperty<>();
    private final ObjectProperty<Timeframe> timeframe = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<ZoneId>> zone = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<ChartType> type = new SimpleObjectProperty<>();
    private final BooleanProperty logScale = new SimpleBooleanProperty();
    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.POINTER);
    private final ObservableMap<Long, Double> paneWeights = FXCollections.observableHashMap();
    private final ObservableMap<Long, ViewState.ValueRange> paneRanges = FXCollections.observableHashMap();
    private final ObjectProperty<Optional<TradeOverlay>> trades = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<WalkOverlay>> walk = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<TimelineOverlay>> timeline = new SimpleObjectProperty<>(Optional.empty());
    private final Consumer<Snapshot> toWindow = Threads.latestOnly(Platform::runLater, this::show);
    private final Consumer<Runnable> openings = Threads.latestOnly(worker, Runnable::run);
    private volatile Subject inSession;

    /** The longer timeframe that the user chose. It outlasts a symbol whose own bars are that long. */
    private volatile Optional<Timeframe> chosen;

    private IntConsumer onBarPicked = bar -> {};
    private Consumer<String> onNotice = text -> {};

    /** Every study runs on these candles, as in the commands. */
    public ChartModel(String title, Candles file, Content content, ViewState view) {
        this(Subject.of(title, CandleFile.of(file, CandleFile.Kind.BREADTH)), content, view);
    }

    public ChartModel(Subject first, Content content, ViewState view) {
        subject.set(first);
        inSession = first;
        Traits traits = first.traits();
        editor = new Editor(content);
        timeframe.set(
                view.timeframe() != null
                                && view.timeframe().millis()
                                        > traits.timeframe().millis()
                        ? view.timeframe()
                        : traits.timeframe());
        chosen = mergedTo();
        type.set(view.type() != null ? view.type() : usualType(traits));
        zone.set(Optional.ofNullable(view.zone()));
        paneWeights.putAll(view.paneWeights());
        paneRanges.putAll(view.paneRanges());
        session = new Session(
                first.file().candles(),
                traits.timeframe(),
                timeframe.get(),
                first.breadth(),
                content.studies(),
                snapshot -> {
                    if (data.get() == null) {
                        data.set(snapshot.shownIn(view.zone()));
                    } else {
                        toWindow.accept(new Snapshot(inSession, snapshot));
                    }
                });
        navigator = new Navigator(bars(), view);
        logScale.set(view.logScale() && lowestPrice() > 0);
        Consumer<List<Study>> studies = Threads.latestOnly(worker, session::setStudies);
        editor.shown().addListener((property, old, now) -> {
            if (!old.studies().equals(now.studies())) {
                session.expect(now.studies());
                studies.accept(now.studies());
            }
        });
        editor.content().addListener((property, old, now) -> forgetRemovedPanes(now));
        zone.addListener((property, old, now) -> data.set(data.get().shownIn(now.orElse(null))));
        Consumer<Timeframe> timeframes = Threads.latestOnly(worker, session::setTimeframe);
        timeframe.addListener((property, old, now) -> {
            paneRanges.clear();
            chosen = mergedTo();
            timeframes.accept(now);
        });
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

    /** For a feed's thread: goes over to the file as it has been read again, of which so many bars have closed. */
    public void reread(Session.Inlet inlet, CandleFile file, int closed) {
        inlet.whileHeard(() -> {
            inSession = inSession.with(file);
            inlet.reset(file.candles(), closed, inSession.traits().timeframe(), timeframeFor(inSession, chosen));
        });
    }

    /** Ends a feed, and keeps its bars as the file's own. */
    public void keepFedBars() {
        open(
                () -> {
                    session.listen();
                    return inSession.with(inSession.file().withCandles(session.all()));
                },
                worker::execute);
    }

    /** What the session is on, which the window may not have heard of yet. For work that runs {@link #withSession}. */
    public Subject latestSubject() {
        return inSession;
    }

    /** Goes over to other bars, which are fetched in the background. The studies stay, and so does a longer timeframe. */
    public void open(Supplier<Subject> other) {
        open(other, openings);
    }

    private void open(Supplier<Subject> other, Consumer<Runnable> queue) {
        Optional<Timeframe> longer = chosen;
        queue.accept(() -> {
            Subject next = other.get();
            Timeframe own = next.traits().timeframe();
            // A feed's last tick must not be published under the new name.
            synchronized (session) {
                inSession = next;
                session.open(next.file().candles(), own, timeframeFor(next, longer), next.breadth());
            }
        });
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

    public ReadOnlyBooleanProperty logScale() {
        return logScale;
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
        if (!logScale.get() && !(lowestPrice() > 0)) {
            notice(Texts.of("chart.no_log", price(lowestPrice())));
        } else {
            paneRanges.remove(PRICE_PANE);
            logScale.set(!logScale.get());
        }
    }

    public void resetView() {
        paneRanges.clear();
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

    public String price(double value) {
        return Formats.fixed(value, traits().decimals());
    }

    /** Runs a change of the session on the chart's own thread, after those asked for before it. */
    public void withSession(Consumer<Session> change) {
        worker.execute(() -> change.accept(session));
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
        Viewport view = navigator.viewport().get();
        int anchor = navigator.anchor();
        return new ViewState(
                mergedTo().orElse(null),
                zone.get().orElse(null),
                type.get(),
                logScale.get(),
                navigator.showsLatest() ? null : bars().moment(anchor).time(),
                Math.rint((view.right() - anchor) * 1000) / 1000,
                view.span(),
                Map.copyOf(paneWeights),
                Map.copyOf(paneRanges));
    }

    @Override
    public void close() {
        session.expect(List.of());
        worker.shutdownNow();
    }

    public ObservableMap<Long, Double> paneWeights() {
        return paneWeights;
    }

    public ObservableMap<Long, ViewState.ValueRange> paneRanges() {
        return paneRanges;
    }

    public void pickBar(int bar) {
        tool.set(Tool.POINTER);
        onBarPicked.accept(bar);
    }

    private void show(Snapshot next) {
        ChartData snapshot = next.data.shownIn(zone.get().orElse(null));
        if (!worker.isShutdown() && !next.subject.equals(subject.get())) {
            if (!next.subject.symbol().equals(symbol())) {
                editor.selectedDrawing().set(0);
                paneRanges.clear();
            }
            type.set(type.get() == usualType(traits()) ? usualType(next.subject.traits()) : type.get());
            Optional<Timeframe> kept = chosen;
            subject.set(next.subject);
            timeframe.set(snapshot.bars().timeframe());
            chosen = kept;
            navigator.switchTo(snapshot.bars());
            data.set(snapshot);
            logScale.set(logScale.get() && lowestPrice() > 0);
        } else if (!worker.isShutdown()) {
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

    private static Timeframe timeframeFor(Subject bars, Optional<Timeframe> longer) {
        Timeframe own = bars.traits().timeframe();
        return longer.filter(wanted -> wanted.millis() > own.millis()).orElse(own);
    }

    private static ChartType usualType(Traits traits) {
        return traits.line() ? ChartType.LINE : ChartType.CANDLES;
    }

    private double lowestPrice() {
        return bars().track(Field.LOW).extremes(0, bars().size(), new Extent()).low();
    }

    /** Ids are used again, and a new study must not inherit the scale of one that has gone. */
    private void forgetRemovedPanes(Content content) {
        paneRanges
                .keySet()
                .removeIf(pane -> pane > PRICE_PANE && content.study(pane).isEmpty());
    }
}
