/** Bars as columns of doubles, and merging them to a timeframe. */
@NullMarked
package org.candlebench.indicators.candles;

import org.jspecify.annotations.NullMarked;
