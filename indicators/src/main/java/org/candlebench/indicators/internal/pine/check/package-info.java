/** From a syntax tree to a program: names, types and calls. Not part of the public interface. */
@NullMarked
package org.candlebench.indicators.internal.pine.check;

import org.jspecify.annotations.NullMarked;
