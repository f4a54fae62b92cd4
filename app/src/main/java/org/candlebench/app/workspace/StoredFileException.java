package org.candlebench.app.workspace;

import java.io.IOException;

/** Why a workspace or the presets could not be read. The message completes a sentence about the file. */
public final class StoredFileException extends IOException {
    private static final long serialVersionUID = 1;

    private final boolean sound;

    StoredFileException(String cause, boolean sound) {
        super(cause);
        this.sound = sound;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Whether the file is undamaged and must be left alone, as one from a later release is. */
    boolean isSound() {
        return sound;
    }
}
