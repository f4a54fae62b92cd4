/** Reads the flat columns of Arrow's file and stream formats. Feather 2 is the former. */
@NullMarked
package org.candlebench.app.files.tables.arrow;

import org.jspecify.annotations.NullMarked;
