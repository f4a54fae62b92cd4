/**
 * The chart. Its model knows no view. Each pane is a ChartFX chart with our own axes, one renderer that paints a list of
 * layers, and plugins for the pointer.
 */
@NullMarked
package org.candlebench.app.ui.chart;

import org.jspecify.annotations.NullMarked;
