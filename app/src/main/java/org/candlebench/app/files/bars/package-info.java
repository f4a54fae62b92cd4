/** The last step: from all the rows to bars in order of time. */
@NullMarked
package org.candlebench.app.files.bars;

import org.jspecify.annotations.NullMarked;
