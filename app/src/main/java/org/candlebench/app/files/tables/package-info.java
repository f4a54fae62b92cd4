/** The first step: from bytes, in whatever container and encoding, to rows of cells. */
@NullMarked
package org.candlebench.app.files.tables;

import org.jspecify.annotations.NullMarked;
