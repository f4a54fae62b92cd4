package org.candlebench.app.files.tables.columns;

import java.io.IOException;
import java.util.List;

/** One reading of a file of columns. Malformed data may show as any unchecked exception. */
public interface Frame {

    /** The columns with one plain value to a row. Lists, structs and maps are passed over. */
    List<String> names();

    /** The names of those that pandas calls the index. */
    List<String> index();

    long rows();

    /** A column's next page. Within each group of rows, all columns are asked before any is asked for the next group. */
    Page next(int column) throws IOException;
}
