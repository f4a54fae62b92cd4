package org.candlebench.app.ui.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import org.candlebench.app.workspace.DataSource;

/** Enough of a file's attributes to tell that it has changed. */
record FileStamp(long size, long modified) {
    static final FileStamp NONE = new FileStamp(-1, 0);

    static FileStamp of(DataSource source) {
        return source.path()
                .map(file -> {
                    try {
                        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                        return new FileStamp(
                                attributes.size(), attributes.lastModifiedTime().toMillis());
                    } catch (IOException gone) {
                        return NONE;
                    }
                })
                .orElse(NONE);
    }
}
