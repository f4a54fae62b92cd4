/**
 * The pieces that streams are built from. Each takes the next value with a {@code commit} flag, and changes nothing when
 * that is false. Not part of the public interface.
 */
@NullMarked
package org.candlebench.indicators.internal.rolling;

import org.jspecify.annotations.NullMarked;
