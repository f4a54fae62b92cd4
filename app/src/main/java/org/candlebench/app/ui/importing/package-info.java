/** What the window shows of reading a file: the preview that settles questions, and the notices afterwards. */
@NullMarked
package org.candlebench.app.ui.importing;

import org.jspecify.annotations.NullMarked;
