/** The watchlist. */
@NullMarked
package org.candlebench.app.ui.watch;

import org.jspecify.annotations.NullMarked;
