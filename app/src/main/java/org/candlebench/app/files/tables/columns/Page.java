package org.candlebench.app.files.tables.columns;

import java.io.IOException;

/** Some rows of one column, not yet unpacked. They can be decoded on any thread, also once the file is closed. */
public record Page(int rows, Content content) {

    public interface Content {
        Values decode() throws IOException;
    }
}
