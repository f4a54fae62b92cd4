/** Runs batches and sweeps on the chosen engine. Not part of the public interface. */
@NullMarked
package org.candlebench.indicators.internal.engine;

import org.jspecify.annotations.NullMarked;
