/** What every engine does, and the processor's two. Not part of the public interface. */
@NullMarked
package org.candlebench.indicators.internal.engine;

import org.jspecify.annotations.NullMarked;
