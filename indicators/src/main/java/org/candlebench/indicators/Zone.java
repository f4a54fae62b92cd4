package org.candlebench.indicators;

/**
 * A band of prices that an indicator is keeping in view, such as a fair value gap.
 *
 * @param bar the bar it dates from, counted from the first that the stream took
 */
public record Zone(long bar, double low, double high, boolean bullish) {}
