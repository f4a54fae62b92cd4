package org.candlebench.app.ui.chart.model;

import java.util.List;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.Track;
import org.candlebench.indicators.sweep.WalkForward;

/**
 * A walk-forward as the chart shows it. Its curves are in percent, and begin with the first fold.
 *
 * @param picks each fold's, in words
 */
public record WalkOverlay(
        BarSeries bars, List<WalkForward.Fold> folds, List<String> picks, Track equity, Track buyAndHold) {}
