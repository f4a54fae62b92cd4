/** Scoring a grid of parameters by one trading rule, and judging whether the best of them is luck. */
@NullMarked
package org.candlebench.indicators.sweep;

import org.jspecify.annotations.NullMarked;
