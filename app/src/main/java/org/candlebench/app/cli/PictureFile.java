package org.candlebench.app.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.candlebench.app.export.AtomicFile;

/** Where a command's picture goes. It is checked before the work starts. */
final class PictureFile {
    private final Path file;

    PictureFile(Path file, Path candleFile) {
        this.file = file;
        try {
            AtomicFile.requireNotAmong(file, List.of(candleFile));
            if (!Files.isDirectory(
                    Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file))) {
                throw new NoSuchFileException(file.toString());
            }
            if (Files.isRegularFile(file)
                    && Files.size(file) > 0
                    && !file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
                throw new FileSystemException(
                        file.toString(), null, "it exists and is not a .png file, so it may be data");
            }
        } catch (IOException refused) {
            throw failure(refused);
        }
    }

    void write(byte[] png) {
        try {
            AtomicFile.write(file, out -> out.write(png));
        } catch (IOException unwritten) {
            throw failure(unwritten);
        }
    }

    private Failure failure(IOException cause) {
        return new Failure(
                Failure.FAILED, "The picture cannot be written to " + file + ": " + AtomicFile.reason(cause) + ".");
    }
}
