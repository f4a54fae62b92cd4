/** The state of a chart, which knows no control. */
@NullMarked
package org.candlebench.app.ui.chart.model;

import org.jspecify.annotations.NullMarked;
