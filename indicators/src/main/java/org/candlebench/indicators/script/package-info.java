/** Pine scripts as indicators. Start with {@link org.candlebench.indicators.script.Script}. */
@NullMarked
package org.candlebench.indicators.script;

import org.jspecify.annotations.NullMarked;
