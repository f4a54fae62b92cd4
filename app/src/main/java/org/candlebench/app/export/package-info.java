/** The tables that Candlebench writes, for the commands and the window alike. */
@NullMarked
package org.candlebench.app.export;

import org.jspecify.annotations.NullMarked;
