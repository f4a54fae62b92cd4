package org.candlebench.app.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.candlebench.app.output.Csv;

/**
 * Where a command reads and writes.
 *
 * @param out takes only the result
 * @param err takes notices, errors and, on a terminal, progress
 */
public record Streams(InputStream in, OutputStream out, PrintStream err, boolean terminal) {

    /** Whether a person is watching standard error. Linux can tell even while the result goes to a file. */
    public static boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            // Java 22 to 24 give a console even to a pipe.
            int java = Runtime.version().feature();
            return (java < 22 || java > 24) && Objects.nonNull(System.console());
        }
    }

    /** Writes a result. */
    interface Result {
        void writeTo(Csv csv) throws IOException;
    }

    Writer writer() {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    }

    void print(Result result) throws IOException {
        Writer writer = writer();
        result.writeTo(new Csv(writer));
        writer.flush();
    }
}
