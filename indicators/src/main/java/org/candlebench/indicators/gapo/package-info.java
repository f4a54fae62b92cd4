/** Gopalakrishnan Range Index. */
@NullMarked
package org.candlebench.indicators.gapo;

import org.jspecify.annotations.NullMarked;
