/** FVG Positioning Average. */
@NullMarked
package org.candlebench.indicators.fvg;

import org.jspecify.annotations.NullMarked;
