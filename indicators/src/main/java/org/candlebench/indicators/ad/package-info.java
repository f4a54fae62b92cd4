/** Accumulation/Distribution Line. */
@NullMarked
package org.candlebench.indicators.ad;

import org.jspecify.annotations.NullMarked;
