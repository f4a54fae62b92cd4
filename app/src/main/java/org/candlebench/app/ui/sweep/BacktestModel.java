package org.candlebench.app.ui.sweep;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.Track;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.TradeOverlay;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.sweep.Account;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.TradingRule;

/** The trades of the parameters that are on the chart. */
final class BacktestModel implements AutoCloseable {
    /** A backtest, and what it is of. */
    record Outcome(Indicator<?> indicator, TradingRule rule, Backtest backtest, TradeOverlay overlay) {}

    private record Question(Indicator<?> indicator, TradingRule rule) {}

    private final ChartModel chart;
    private final ObjectProperty<Optional<Outcome>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final LatestRequest<Question> request = new LatestRequest<>("backtest", (asked, progress) -> {
        Optional<Outcome> computed = compute(asked.question(), asked.bars());
        return () -> outcome.set(computed);
    });

    BacktestModel(ChartModel chart) {
        this.chart = chart;
        outcome.addListener((property, old, now) -> chart.trades().set(now.map(Outcome::overlay)));
    }

    ReadOnlyObjectProperty<Optional<Outcome>> outcome() {
        return outcome;
    }

    void want(Indicator<?> indicator, TradingRule rule) {
        request.want(new Question(indicator, rule), chart.bars());
    }

    void wantNothing() {
        request.wantNothing();
        outcome.set(Optional.empty());
    }

    @Override
    public void close() {
        request.close();
    }

    private static Optional<Outcome> compute(Question question, BarSeries bars) {
        try {
            Backtest backtest = Backtest.of(question.indicator(), bars.closedCandles(), question.rule());
            Account account = backtest.account();
            TradeOverlay overlay = new TradeOverlay(
                    bars,
                    account.trades(),
                    account.capital(),
                    Track.of(account.equity()),
                    Track.of(account.buyAndHold()),
                    backtest.holdOutStart());
            return Optional.of(new Outcome(question.indicator(), question.rule(), backtest, overlay));
        } catch (IndicatorException cannotRun) {
            // The study's own pane says why.
            return Optional.empty();
        }
    }
}
