package org.candlebench.app.ui.sweep;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.LatestTask;
import org.candlebench.app.ui.common.Threads;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;
import org.jspecify.annotations.Nullable;

/** Runs the sweep that is wanted, and keeps track of whether what it shows is that one. */
final class SweepRunner implements AutoCloseable {
    private static final long LEAST_NANOS_BETWEEN_PAINTS = 130_000_000;

    /** All that decides a sweep's result. The base has the first value of each axis, whatever the chart has. */
    record Request(
            Indicator<?> base,
            Set<SweepSettings.Axis> axes,
            TradingRule rule,
            Engine engine,
            Grid<?> grid,
            BarSeries bars) {
        boolean asksTheSame(Request other) {
            return base.equals(other.base)
                    && axes.equals(other.axes)
                    && rule.equals(other.rule)
                    && engine == other.engine;
        }

        boolean isCarriedOnBy(@Nullable Request later) {
            return later != null && asksTheSame(later) && later.bars.continues(bars);
        }

        boolean isSame(@Nullable Request other) {
            return other != null && asksTheSame(other) && bars.hasSameClosedBars(other.bars);
        }
    }

    /** The cells of a request, all or those so far. */
    record Result(Request request, Scores scores, double share, double seconds, boolean ended) {}

    private final LatestTask task = new LatestTask("sweep");
    private final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final BooleanProperty stale = new SimpleBooleanProperty();
    private final BooleanProperty superseded = new SimpleBooleanProperty();
    private final StringProperty failure = new SimpleStringProperty("");
    private final Consumer<Result> toWindow = Threads.latestOnly(Platform::runLater, this::showPartial);
    /** A feed can close bars faster than any sweep runs, so it gets one new sweep at a time, after a rest. */
    private final PauseTransition rest = new PauseTransition(javafx.util.Duration.millis(400));

    private @Nullable Request wanted;
    private @Nullable Request submitted;
    private boolean cancelled;

    SweepRunner() {
        rest.setOnFinished(event -> {
            if (running.get()) {
                rest.playFromStart();
            } else if (wanted != null && !wanted.isSame(submitted) && !cancelled) {
                restart();
            }
        });
    }

    ReadOnlyObjectProperty<Optional<Result>> result() {
        return result;
    }

    ReadOnlyBooleanProperty running() {
        return running;
    }

    /** Whether the result is of something other than what is wanted now. */
    ReadOnlyBooleanProperty stale() {
        return stale;
    }

    /** Whether it is stale for another reason than a feed's new bars. Only that dims it, or it would blink with every bar. */
    ReadOnlyBooleanProperty superseded() {
        return superseded;
    }

    ReadOnlyStringProperty failure() {
        return failure;
    }

    void want(Request request) {
        if (request.isSame(wanted)) {
            return;
        }
        boolean onlyMoreBars = wanted != null && wanted.isCarriedOnBy(request);
        wanted = request;
        if (!onlyMoreBars) {
            restart();
        } else if (rest.getStatus() != Animation.Status.RUNNING) {
            rest.playFromStart();
        }
        show(result.get()
                .filter(old ->
                        old.request().base().description().equals(request.base().description())));
    }

    /** Stops, and keeps the last result as a stale one or drops it. */
    void wantNothing(boolean keepResult) {
        task.cancel();
        wanted = null;
        submitted = null;
        running.set(false);
        failure.set("");
        show(result.get().filter(old -> keepResult));
    }

    /** Stops, and keeps the cells so far. */
    void cancel() {
        cancelled = true;
        task.cancel();
    }

    void restart() {
        Request request = wanted;
        if (request != null) {
            submitted = request;
            cancelled = false;
            failure.set("");
            running.set(true);
            task.submit(progress -> sweep(request, progress));
        }
    }

    @Override
    public void close() {
        rest.stop();
        task.close();
    }

    private Runnable sweep(Request request, Progress stop) {
        long start = System.nanoTime();
        try {
            Sweep sweep = Sweep.of(request.grid(), request.bars().closedCandles(), request.rule());
            // Large grids take long to copy and to paint, so they are shown less often.
            long interval = LEAST_NANOS_BETWEEN_PAINTS + 1000L * request.grid().size();
            AtomicLong next = new AtomicLong(start + interval);
            DoubleAccumulator done = new DoubleAccumulator(Math::max, 0);
            Scores scores = sweep.run(Execution.on(request.engine()).withProgress(new Progress() {
                @Override
                public void advanced(double share) {
                    done.accumulate(share);
                    long due = next.get();
                    long now = System.nanoTime();
                    if (now > due && next.compareAndSet(due, now + interval)) {
                        toWindow.accept(new Result(request, sweep.soFar(), share, (now - start) / 1e9, false));
                    }
                }

                @Override
                public boolean cancelled() {
                    return stop.cancelled();
                }
            }));
            Result ended = new Result(request, scores, done.get(), (System.nanoTime() - start) / 1e9, true);
            return () -> finish(ended);
        } catch (IndicatorException refused) {
            return () -> fail(request, refused.getMessage());
        } catch (OutOfMemoryError full) {
            return () -> fail(request, Texts.of("sweep.out_of_memory"));
        }
    }

    private void showPartial(Result partial) {
        // A complete map that is a few bars behind says more than the first cells of the next.
        boolean refreshing = result.get()
                .filter(old -> old.scores().isComplete() && old.request().isCarriedOnBy(partial.request()))
                .isPresent();
        if (running.get() && partial.request().equals(submitted) && !refreshing) {
            show(Optional.of(partial));
        }
    }

    private void finish(Result ended) {
        boolean latest = ended.request().equals(submitted);
        running.set(running.get() && !latest);
        if (wanted != null
                && (latest
                        || (ended.scores().isComplete()
                                && ended.request()
                                        .base()
                                        .description()
                                        .equals(wanted.base().description())))) {
            show(Optional.of(ended));
        }
    }

    private void fail(Request request, String reason) {
        if (request.equals(submitted)) {
            running.set(false);
            failure.set(reason);
            show(Optional.empty());
        }
    }

    private void show(Optional<Result> shown) {
        stale.set(shown.filter(each -> !each.request().isSame(wanted)).isPresent());
        superseded.set(
                shown.filter(each -> !each.request().isCarriedOnBy(wanted)).isPresent());
        result.set(shown);
    }
}
