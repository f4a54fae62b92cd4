package org.candlebench.indicators.sweep;

/**
 * All that has been tried on some data, which an {@link Assessment} must {@linkplain Assessment#after allow for}.
 *
 * @param cells how many combinations have been scored
 * @param winners how many different best cells have been judged on the hold-out
 * @param variance the largest variance of the tuning Sharpe ratios in any one sweep, where unrelated noise has 1
 * @param ceiling the lowest deflated Sharpe ratio that this best cell has been given before; 1 if it is new
 */
public record Tries(long cells, int winners, double variance, double ceiling) {

    /** The stricter of two counts, figure by figure. */
    Tries orMore(Tries other) {
        return new Tries(
                Math.max(cells, other.cells),
                Math.max(winners, other.winners),
                Math.max(variance, other.variance),
                Math.min(ceiling, other.ceiling));
    }
}
