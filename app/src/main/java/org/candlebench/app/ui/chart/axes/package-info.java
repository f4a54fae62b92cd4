/** The time and value axes. */
@NullMarked
package org.candlebench.app.ui.chart.axes;

import org.jspecify.annotations.NullMarked;
