/** Reads the flat columns of a Parquet file. */
@NullMarked
package org.candlebench.app.files.tables.parquet;

import org.jspecify.annotations.NullMarked;
