/**
 * The pieces that fast paths are built from. They work on tiles of bars small enough to stay in cache. Not part of the
 * public interface.
 */
@NullMarked
package org.candlebench.indicators.internal.tiles;

import org.jspecify.annotations.NullMarked;
