/** Words and numbers as people read them. */
@NullMarked
package org.candlebench.app.text;

import org.jspecify.annotations.NullMarked;
