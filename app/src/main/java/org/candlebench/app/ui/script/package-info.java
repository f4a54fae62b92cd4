/** The script editor under the chart. */
@NullMarked
package org.candlebench.app.ui.script;

import org.jspecify.annotations.NullMarked;
