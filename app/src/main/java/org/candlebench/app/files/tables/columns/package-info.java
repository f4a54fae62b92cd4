/** What the formats that store typed columns have in common. */
@NullMarked
package org.candlebench.app.files.tables.columns;

import org.jspecify.annotations.NullMarked;
