/** One pane on ChartFX, and what the pointer does in it. */
@NullMarked
package org.candlebench.app.ui.chart.pane;

import org.jspecify.annotations.NullMarked;
