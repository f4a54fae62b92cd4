/** The way into JavaFX for the commands: the window, and pictures without a screen. Only this package and those in it know JavaFX. */
@NullMarked
package org.candlebench.app.ui;

import org.jspecify.annotations.NullMarked;
