/** Daily Factor. */
@NullMarked
package org.candlebench.indicators.dailyfactor;

import org.jspecify.annotations.NullMarked;
