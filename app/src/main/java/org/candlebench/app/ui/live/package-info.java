/** Running a chart on a feed: its controls and its signals. */
@NullMarked
package org.candlebench.app.ui.live;

import org.jspecify.annotations.NullMarked;
