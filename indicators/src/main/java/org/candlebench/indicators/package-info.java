/** What all indicators share: descriptions, single runs, streams and batches. */
@NullMarked
package org.candlebench.indicators;

import org.jspecify.annotations.NullMarked;
