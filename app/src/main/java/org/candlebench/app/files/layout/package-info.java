/** The second step: from a table's first rows to which column holds what, and how it is written. */
@NullMarked
package org.candlebench.app.files.layout;

import org.jspecify.annotations.NullMarked;
