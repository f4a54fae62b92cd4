/** The user's answers to what a file leaves open. */
@NullMarked
package org.candlebench.app.files.options;

import org.jspecify.annotations.NullMarked;
