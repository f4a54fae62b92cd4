/**
 * Turns positions into totals for each block of bars. {@link org.candlebench.indicators.internal.scoring.BarScorer} is the
 * reference, and {@link org.candlebench.indicators.internal.scoring.TradeScorer} the fast one. Not part of the public interface.
 */
@NullMarked
package org.candlebench.indicators.internal.scoring;

import org.jspecify.annotations.NullMarked;
