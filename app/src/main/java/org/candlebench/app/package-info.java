/** The program's entry point. No class of the app is an interface for other programs; the commands and the files are. */
@NullMarked
package org.candlebench.app;

import org.jspecify.annotations.NullMarked;
