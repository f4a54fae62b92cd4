/** What a running script is made of. Not part of the public interface. */
@NullMarked
package org.candlebench.indicators.internal.pine.runtime;

import org.jspecify.annotations.NullMarked;
