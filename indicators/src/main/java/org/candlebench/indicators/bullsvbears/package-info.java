/** Bulls v Bears. */
@NullMarked
package org.candlebench.indicators.bullsvbears;

import org.jspecify.annotations.NullMarked;
