/** What the parts of the window share: the theme, small controls, and background work. */
@NullMarked
package org.candlebench.app.ui.common;

import org.jspecify.annotations.NullMarked;
