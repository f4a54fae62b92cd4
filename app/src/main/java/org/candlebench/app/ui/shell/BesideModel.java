package org.candlebench.app.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.sweep.Security;
import org.candlebench.app.workspace.Beside;
import org.candlebench.app.workspace.ViewState;
import org.candlebench.indicators.candles.Timeframe;
import org.jspecify.annotations.Nullable;

/** A tab's second chart, which shows its own bars or another tab's on a timeframe of its own. */
final class BesideModel implements AutoCloseable {
    private final ChartModel own;
    private final Supplier<List<Security>> securities;
    private final ObjectProperty<Optional<ChartModel>> chart = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable ChartModel leader;
    /** What is wanted while its tab is still being read. */
    private @Nullable Beside waiting;

    BesideModel(ChartModel own, @Nullable Beside first, Supplier<List<Security>> securities) {
        this.own = own;
        this.securities = securities;
        waiting = first;
    }

    ReadOnlyObjectProperty<Optional<ChartModel>> chart() {
        return chart;
    }

    /** The charts that it can show. */
    List<ChartModel> choices() {
        return Stream.concat(Stream.of(own), securities.get().stream().map(Security::chart))
                .distinct()
                .toList();
    }

    ChartModel leader() {
        return leader == null ? own : leader;
    }

    /** Opens the tab's own bars on a timeframe some steps longer, or closes. */
    void toggle() {
        if (chart.get().isPresent()) {
            close();
        } else {
            List<Timeframe> all = own.traits().timeframes();
            show(
                    own,
                    ViewState.on(all.stream()
                            .filter(longer ->
                                    longer.millis() >= 4 * own.timeframe().get().millis())
                            .findFirst()
                            .orElse(null)));
        }
    }

    void show(ChartModel other, ViewState view) {
        close();
        leader = other;
        chart.set(Optional.of(other.twin(view)));
    }

    /** Goes over to a chart that has been read again, or waits while its tab is closed. */
    void followTabs() {
        Beside wanted = state();
        if (wanted != null && (leader == null || !choices().contains(leader))) {
            close();
            waiting = wanted;
            choices().stream()
                    .filter(each -> wanted.title().isEmpty()
                            ? each.equals(own)
                            : !each.equals(own) && each.title().equals(wanted.title()))
                    .findFirst()
                    .ifPresent(found -> show(found, wanted.view()));
        }
    }

    @Nullable
    Beside state() {
        return chart.get()
                .map(shown -> new Beside(leader().equals(own) ? "" : leader().title(), shown.viewState()))
                .orElse(waiting);
    }

    @Override
    public void close() {
        Optional<ChartModel> old = chart.get();
        leader = null;
        waiting = null;
        chart.set(Optional.empty());
        old.ifPresent(ChartModel::close);
    }
}
