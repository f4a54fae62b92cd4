package org.candlebench.app.ui.chart.model;

import java.util.List;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.Track;
import org.candlebench.indicators.sweep.Backtest;

/**
 * A backtest as the chart shows it.
 *
 * @param bars the snapshot whose closed bars were traded
 */
public record TradeOverlay(
        BarSeries bars, List<Backtest.Trade> trades, Track equity, Track buyAndHold, int holdOutStart) {}
