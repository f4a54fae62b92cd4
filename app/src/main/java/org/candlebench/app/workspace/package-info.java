/** What the user has open, as immutable values, and keeping it on disk. */
@NullMarked
package org.candlebench.app.workspace;

import org.jspecify.annotations.NullMarked;
