package org.candlebench.app.ui.common;

import java.util.function.BiFunction;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.candlebench.app.session.BarSeries;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Keeps working out the answer to the latest question about a chart's bars. A new question starts at once. A feed can close
 * bars faster than any answer comes, so more bars alone get one new run at a time, after a rest.
 */
public final class LatestRequest<Q> implements AutoCloseable {
    /** A question, and the bars that it is asked of. */
    public record Asked<Q>(Q question, BarSeries bars) {
        public boolean isCarriedOnBy(@Nullable Asked<Q> later) {
            return later != null && question.equals(later.question) && later.bars.continues(bars);
        }

        public boolean isSame(@Nullable Asked<Q> other) {
            return other != null && question.equals(other.question) && bars.hasSameClosedBars(other.bars);
        }
    }

    private final LatestTask task;
    private final BiFunction<Asked<Q>, Progress, Runnable> work;
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final PauseTransition rest = new PauseTransition(javafx.util.Duration.millis(300));
    private @Nullable Asked<Q> wanted;
    private @Nullable Asked<Q> submitted;
    private boolean cancelled;

    /** {@code work} runs in the background. What it returns runs on the window's thread, unless nothing is wanted by then. */
    public LatestRequest(String name, BiFunction<Asked<Q>, Progress, Runnable> work) {
        this.work = work;
        task = new LatestTask(name);
        rest.setOnFinished(event -> {
            if (running.get()) {
                rest.playFromStart();
            } else if (wanted != null && !wanted.isSame(submitted) && !cancelled) {
                restart();
            }
        });
    }

    public ReadOnlyBooleanProperty running() {
        return running;
    }

    public @Nullable Asked<Q> wanted() {
        return wanted;
    }

    /** Whether nothing has been started since. */
    public boolean isLatest(Asked<Q> asked) {
        return asked.equals(submitted);
    }

    public void want(Q question, BarSeries bars) {
        Asked<Q> asked = new Asked<>(question, bars);
        if (!asked.isSame(wanted)) {
            want(asked, wanted != null && wanted.isCarriedOnBy(asked));
        }
    }

    /** For a question that itself changes as a feed moves on. */
    public void want(Asked<Q> asked, boolean onlyMoreBars) {
        wanted = asked;
        if (!onlyMoreBars) {
            restart();
        } else if (rest.getStatus() != Animation.Status.RUNNING) {
            rest.playFromStart();
        }
    }

    public void wantNothing() {
        task.cancel();
        wanted = null;
        submitted = null;
        running.set(false);
    }

    /** Tells the work to stop, and starts no more for a feed's sake. */
    public void cancel() {
        cancelled = true;
        task.cancel();
    }

    public void restart() {
        Asked<Q> asked = wanted;
        if (asked != null) {
            submitted = asked;
            cancelled = false;
            running.set(true);
            task.submit(progress -> {
                Runnable answer = work.apply(asked, progress);
                return () -> {
                    running.set(running.get() && !isLatest(asked));
                    if (wanted != null) {
                        answer.run();
                    }
                };
            });
        }
    }

    @Override
    public void close() {
        rest.stop();
        task.close();
    }
}
