/** The sweep panel: score maps, the chosen cell's trades, the verdict and the timeline map. */
@NullMarked
package org.candlebench.app.ui.sweep;

import org.jspecify.annotations.NullMarked;
