/** From the model to the layers, tags and legend of each pane, anew for every frame. */
@NullMarked
package org.candlebench.app.ui.chart.plan;

import org.jspecify.annotations.NullMarked;
