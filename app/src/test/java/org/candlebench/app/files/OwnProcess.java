package org.candlebench.app.files;

import java.io.IOException;
import java.nio.file.Path;
import org.candlebench.app.Main;

/** Runs a command in a Java of its own. */
final class OwnProcess {
    private OwnProcess() {}

    /** Its errors are mixed into its output. */
    static Process convert(String javaOption, Path file) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        javaOption,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "convert",
                        file.toString())
                .redirectErrorStream(true)
                .start();
    }
}
