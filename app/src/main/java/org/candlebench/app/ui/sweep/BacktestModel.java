package org.candlebench.app.ui.sweep;

import java.util.Arrays;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.Track;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.TradeOverlay;
import org.candlebench.app.ui.common.LatestTask;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.TradingRule;
import org.jspecify.annotations.Nullable;

/** The trades of the parameters that are on the chart. */
final class BacktestModel implements AutoCloseable {
    /** A backtest with its figures. */
    record Outcome(Indicator<?> indicator, TradeOverlay overlay, Backtest.Figures tuning, Backtest.Figures holdOut) {}

    private record Request(Indicator<?> indicator, TradingRule rule, BarSeries bars) {}

    private final ChartModel chart;
    private final LatestTask task = new LatestTask("backtest");
    private final ObjectProperty<Optional<Outcome>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final PauseTransition rest = new PauseTransition(javafx.util.Duration.millis(250));
    private @Nullable Request wanted;

    BacktestModel(ChartModel chart) {
        this.chart = chart;
        outcome.addListener((property, old, now) -> chart.trades().set(now.map(Outcome::overlay)));
        rest.setOnFinished(event -> run());
    }

    ReadOnlyObjectProperty<Optional<Outcome>> outcome() {
        return outcome;
    }

    void want(Indicator<?> indicator, TradingRule rule) {
        Request old = wanted;
        BarSeries bars = chart.bars();
        wanted = new Request(indicator, rule, bars);
        if (old == null
                || !old.indicator().equals(indicator)
                || !old.rule().equals(rule)
                || !bars.continues(old.bars())) {
            run();
        } else if (!bars.hasSameClosedBars(old.bars()) && rest.getStatus() != Animation.Status.RUNNING) {
            rest.playFromStart();
        }
    }

    void wantNothing() {
        wanted = null;
        outcome.set(Optional.empty());
    }

    @Override
    public void close() {
        rest.stop();
        task.close();
    }

    private void run() {
        Request request = wanted;
        if (request != null) {
            task.submit(progress -> {
                Optional<Outcome> computed = compute(request);
                return () -> outcome.set(wanted == null ? Optional.empty() : computed);
            });
        }
    }

    private static Optional<Outcome> compute(Request request) {
        try {
            Backtest backtest = Backtest.of(request.indicator(), request.bars().closedCandles(), request.rule());
            TradeOverlay overlay = new TradeOverlay(
                    request.bars(),
                    backtest.trades(),
                    inPercent(backtest.equity()),
                    inPercent(backtest.buyAndHold()),
                    backtest.holdOutStart());
            return Optional.of(new Outcome(
                    request.indicator(), overlay, backtest.figures(Part.TUNING), backtest.figures(Part.HOLD_OUT)));
        } catch (IndicatorException cannotRun) {
            // The study's own pane says why.
            return Optional.empty();
        }
    }

    private static Track inPercent(double[] shares) {
        Arrays.setAll(shares, bar -> 100 * shares[bar]);
        return Track.of(shares);
    }
}
