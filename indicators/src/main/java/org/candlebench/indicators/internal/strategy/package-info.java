/** Backtests and sweeps of Pine strategies: a script's machine, a broker and a tally, put together. */
@NullMarked
package org.candlebench.indicators.internal.strategy;

import org.jspecify.annotations.NullMarked;
