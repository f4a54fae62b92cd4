/** The GPU engine, and the only code that names JCuda. Its kernels are in {@code src/main/cuda}. Not part of the public interface. */
@NullMarked
package org.candlebench.indicators.internal.cuda;

import org.jspecify.annotations.NullMarked;
