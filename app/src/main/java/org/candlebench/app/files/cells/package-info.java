/** Reads single cells as numbers, times and names. */
@NullMarked
package org.candlebench.app.files.cells;

import org.jspecify.annotations.NullMarked;
