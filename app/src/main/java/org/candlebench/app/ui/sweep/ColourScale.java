package org.candlebench.app.ui.sweep;

import java.util.stream.DoubleStream;
import org.candlebench.app.ui.common.ColourMap;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.BasketScore;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Score;

/**
 * Places a score between the two ends of a colour map. Growth and ratios are placed by their logarithms, so that a halving
 * is as strong as a doubling.
 *
 * @param reach how far the ends lie from the neutral value, in such terms
 */
record ColourScale(Metric metric, double reach) {
    /** The share of cells that the scale spans, so that one wild cell does not wash out the rest. */
    private static final double SPANNED = 0.995;

    static ColourScale spanning(Metric metric, DoubleStream values) {
        double[] sizes = values.map(value -> Math.abs(place(metric, value)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double reach = sizes.length == 0 ? 0 : sizes[(int) Math.ceil(SPANNED * (sizes.length - 1))];
        return new ColourScale(metric, metric == BasketScore.SHARE_GAINING ? 0.5 : reach > 0 ? reach : 1);
    }

    ColourMap colours(Palette palette) {
        return diverges() ? palette.diverging() : palette.sequential();
    }

    /** From 0 at the worse end to 1 at the better. */
    double share(double value) {
        double place = place(metric, value) / reach;
        return diverges() ? (place + 1) / 2 : metric == AccountScore.MAX_DRAWDOWN ? 1 - place : place;
    }

    double value(double share) {
        double place = reach * (diverges() ? 2 * share - 1 : metric == AccountScore.MAX_DRAWDOWN ? 1 - share : share);
        return metric == AccountScore.NET_PROFIT
                ? Math.expm1(place)
                : metric == AccountScore.PROFIT_FACTOR
                        ? Math.exp(place)
                        : metric == BasketScore.SHARE_GAINING ? place + 0.5 : place;
    }

    private static double place(Metric metric, double value) {
        return metric == AccountScore.NET_PROFIT
                ? Math.log1p(value)
                : metric == AccountScore.PROFIT_FACTOR
                        ? Math.log(value)
                        : metric == BasketScore.SHARE_GAINING ? value - 0.5 : value;
    }

    private boolean diverges() {
        return metric == Score.RETURN
                || metric == BasketScore.SHARE_GAINING
                || metric == Score.SHARPE
                || metric == AccountScore.NET_PROFIT
                || metric == AccountScore.PROFIT_FACTOR;
    }
}
