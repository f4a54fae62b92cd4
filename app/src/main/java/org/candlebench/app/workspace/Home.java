package org.candlebench.app.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The folder for settings, the last workspace and the log. */
public record Home(Path folder) {

    /** CANDLEBENCH_HOME, or else the platform's usual place. */
    public static Home ofUser() {
        return of(System.getenv(), System.getProperty("os.name"), Path.of(System.getProperty("user.home")));
    }

    static Home of(Map<String, String> environment, String system, Path user) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(user.getFileSystem()::getPath);
        Path usual = system.startsWith("Windows")
                ? variable.apply("APPDATA")
                        .orElse(user.resolve("AppData/Roaming"))
                        .resolve("Candlebench")
                : system.startsWith("Mac")
                        ? user.resolve("Library/Application Support/Candlebench")
                        : variable.apply("XDG_CONFIG_HOME")
                                .orElse(user.resolve(".config"))
                                .resolve("candlebench");
        return new Home(variable.apply("CANDLEBENCH_HOME").orElse(usual).toAbsolutePath());
    }

    /** Moves a damaged file out of the way, and returns where to. */
    static Path setAside(Path file) throws IOException {
        for (int number = 1; ; number++) {
            Path aside = file.resolveSibling(file.getFileName() + ".damaged-" + number);
            if (!Files.exists(aside)) {
                return Files.move(file, aside);
            }
        }
    }
}
