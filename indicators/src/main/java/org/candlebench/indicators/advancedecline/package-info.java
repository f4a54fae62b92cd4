/** Advance/Decline Line. */
@NullMarked
package org.candlebench.indicators.advancedecline;

import org.jspecify.annotations.NullMarked;
