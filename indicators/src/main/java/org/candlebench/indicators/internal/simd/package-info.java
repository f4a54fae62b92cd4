/**
 * The vector twins of the shared kernels. Here and in the indicators' own twins, each method is one small loop over a
 * constant species, and no vector is passed to or returned from a method of ours: the JIT does not always
 * inline even the smallest helper, and then it boxes the vector on every turn. Not part of the public interface.
 */
@NullMarked
package org.candlebench.indicators.internal.simd;

import org.jspecify.annotations.NullMarked;
