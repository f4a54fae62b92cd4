/** Stochastic Distance. */
@NullMarked
package org.candlebench.indicators.stochasticdistance;

import org.jspecify.annotations.NullMarked;
