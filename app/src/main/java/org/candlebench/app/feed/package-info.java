/** Sources of new bars: a simulated market and a replay. */
@NullMarked
package org.candlebench.app.feed;

import org.jspecify.annotations.NullMarked;
