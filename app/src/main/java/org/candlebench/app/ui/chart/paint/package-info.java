/** Layers, which each paint one thing on a frame. */
@NullMarked
package org.candlebench.app.ui.chart.paint;

import org.jspecify.annotations.NullMarked;
