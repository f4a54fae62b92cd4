/**
 * The built-in functions and variables, in files by family. Those that can be written in Pine are in the {@code .pine} files
 * beside these, and the rest are {@link org.candlebench.indicators.internal.pine.builtin.Row}s. Not part of the public interface.
 */
@NullMarked
package org.candlebench.indicators.internal.pine.builtin;

import org.jspecify.annotations.NullMarked;
