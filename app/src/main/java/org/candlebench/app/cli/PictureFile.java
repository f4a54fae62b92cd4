package org.candlebench.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.candlebench.app.output.AtomicFile;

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
            if (Files.isRegularFile(file) && Files.size(file) > 0 && !isPng(file)) {
                throw new FileSystemException(
                        file.toString(), null, "it exists and is not a PNG picture, so it may be data");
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

    private static boolean isPng(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {(byte) 0x89, 'P', 'N', 'G'});
        }
    }

    private Failure failure(IOException cause) {
        return new Failure(
                Failure.FAILED, "The picture cannot be written to " + file + ": " + AtomicFile.reason(cause) + ".");
    }
}
