/** Fills orders on bars as TradingView's broker emulator does. It knows nothing of scripts. */
@NullMarked
package org.candlebench.indicators.internal.broker;

import org.jspecify.annotations.NullMarked;
