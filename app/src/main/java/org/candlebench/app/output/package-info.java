/** Writes CSV, and files whole or not at all. */
@NullMarked
package org.candlebench.app.output;

import org.jspecify.annotations.NullMarked;
