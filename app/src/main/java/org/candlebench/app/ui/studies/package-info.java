/** The panel of studies and their parameters, built from each indicator's description. */
@NullMarked
package org.candlebench.app.ui.studies;

import org.jspecify.annotations.NullMarked;
