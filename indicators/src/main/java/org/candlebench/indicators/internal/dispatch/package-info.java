/** Finds the engines that work here, checks them, and picks one for each job. Not part of the public interface. */
@NullMarked
package org.candlebench.indicators.internal.dispatch;

import org.jspecify.annotations.NullMarked;
