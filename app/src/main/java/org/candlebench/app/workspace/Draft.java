package org.candlebench.app.workspace;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A script that is open in the editor, as it was typed. The chart's studies of that name follow it whenever it compiles.
 *
 * @param file null until it is saved
 * @param modified whether the text has changed since it was read or saved
 */
public record Draft(String name, String text, @Nullable Path file, boolean modified) {

    public Draft withText(String typed) {
        return typed.equals(text) ? this : new Draft(name, typed, file, true);
    }

    public Optional<Path> path() {
        return Optional.ofNullable(file);
    }

    Draft withoutFile() {
        return new Draft(name, text, null, modified);
    }
}
