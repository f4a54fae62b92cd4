package org.candlebench.app.workspace;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import org.candlebench.app.text.Version;

/** The log of unexpected errors: two files of bounded size, of which the older is dropped in turn. */
public final class ErrorLog {
    static final int MOST_BYTES = 512 << 10;

    private static final int LONGEST_ENTRY = 16 << 10;

    private final Path file;

    public ErrorLog(Home home) {
        file = home.folder().resolve("errors.log");
    }

    public static String details(Throwable error) {
        StringWriter text = new StringWriter();
        text.write("Candlebench " + Version.number() + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + "\n");
        error.printStackTrace(new PrintWriter(text));
        return text.toString().substring(0, Math.min(text.getBuffer().length(), LONGEST_ENTRY));
    }

    /** Returns the file, or nothing if it could not be written. */
    public synchronized Optional<Path> write(Throwable error) {
        try {
            Files.createDirectories(file.getParent());
            if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
                Files.move(file, file.resolveSibling("errors.1.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            return Optional.of(Files.write(
                    file,
                    (Instant.now() + " " + details(error) + "\n").getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND));
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }
}
