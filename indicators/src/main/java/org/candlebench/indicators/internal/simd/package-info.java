/**
 * The vector twins of the kernels, and the only code that names the Vector API. Each method is one small loop over a
 * constant species: that is what lets the JIT keep vectors in registers. Not part of the public interface.
 */
@NullMarked
package org.candlebench.indicators.internal.simd;

import org.jspecify.annotations.NullMarked;
