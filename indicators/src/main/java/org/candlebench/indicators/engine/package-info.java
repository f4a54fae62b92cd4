/** Choosing where and how a calculation runs. */
@NullMarked
package org.candlebench.indicators.engine;

import org.jspecify.annotations.NullMarked;
