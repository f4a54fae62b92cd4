package org.candlebench.app.workspace;

import java.io.IOException;

/** Why a workspace or the presets could not be read. The message completes a sentence about the file. */
public final class StoredFileException extends IOException {
    private static final long serialVersionUID = 1;

    private final boolean newer;

    StoredFileException(String cause, boolean newer) {
        super(cause);
        this.newer = newer;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Whether the file is sound, but from a later release. */
    boolean isNewer() {
        return newer;
    }
}
