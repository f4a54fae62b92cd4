package org.candlebench.indicators.sweep;

import java.util.Arrays;

/**
 * All that has been tried on some data, which an {@link Assessment} must {@linkplain Assessment#after allow for}.
 *
 * @param cells how many combinations have been scored
 * @param winners how many different best cells have been judged on the hold-out
 * @param variance the largest variance of the tuning Sharpe ratios, by the year, in any one sweep
 * @param ceiling the lowest deflated Sharpe ratio that this best cell has been given before; 1 if it is new
 */
public record Tries(long cells, int winners, double variance, double ceiling) {

    /** One sweep by itself, which may have been cancelled. Its cells are those that have a tuning Sharpe ratio. */
    public static Tries of(Scores scores) {
        double[] ratios = Arrays.stream(scores.all(Part.TUNING, Score.SHARPE))
                .filter(Double::isFinite)
                .toArray();
        return new Tries(ratios.length, 1, ratios.length == 0 ? 0 : Statistics.moment(ratios, 2), 1);
    }

    /** The stricter of two counts, figure by figure. */
    Tries orMore(Tries other) {
        return new Tries(
                Math.max(cells, other.cells),
                Math.max(winners, other.winners),
                Math.max(variance, other.variance),
                Math.min(ceiling, other.ceiling));
    }
}
