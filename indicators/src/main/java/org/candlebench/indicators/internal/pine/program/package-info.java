/** A checked script as plain data, and what can be worked out from it. Not part of the public interface. */
@NullMarked
package org.candlebench.indicators.internal.pine.program;

import org.jspecify.annotations.NullMarked;
