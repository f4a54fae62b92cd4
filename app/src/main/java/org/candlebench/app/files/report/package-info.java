/** What reading has to tell the user: refusals, notices and findings. */
@NullMarked
package org.candlebench.app.files.report;

import org.jspecify.annotations.NullMarked;
