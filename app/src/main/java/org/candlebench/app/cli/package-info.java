/** The commands. Scripts rely on their arguments, output and exit codes, so those may be added to but not changed. */
@NullMarked
package org.candlebench.app.cli;

import org.jspecify.annotations.NullMarked;
