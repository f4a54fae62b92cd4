/** From the text of a Pine script to its syntax tree. Not part of the public interface. */
@NullMarked
package org.candlebench.indicators.internal.pine.syntax;

import org.jspecify.annotations.NullMarked;
