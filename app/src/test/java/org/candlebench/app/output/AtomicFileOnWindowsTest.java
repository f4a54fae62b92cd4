package org.candlebench.app.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AtomicFileOnWindowsTest {
    @AutoClose
    private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows());

    private final Path file = windows.getPath("C:\\work\\Prices.csv");

    @Test
    void aFileNamedInAnotherCaseIsTheSameFile() throws IOException {
        Files.writeString(file, "old");
        Path shouted = windows.getPath("c:/WORK/PRICES.CSV");
        assertThatThrownBy(() -> AtomicFile.requireNotAmong(shouted, List.of(file)))
                .hasMessageContaining("never written to");
        AtomicFile.write(shouted, out -> out.write('n'));
        assertThat(file).hasContent("n");
        assertThat(file.getParent())
                .isDirectoryNotContaining(other -> !other.toString().endsWith("Prices.csv"));
    }

    @Test
    void aFileThatIsHeldForAMomentIsStillReplaced() throws IOException {
        AtomicInteger refusals = new AtomicInteger(2);
        AtomicFile.patiently(file, () -> {
            if (refusals.getAndDecrement() > 0) {
                throw new AccessDeniedException(file.toString());
            }
            Files.writeString(file, "new");
        });
        assertThat(file).hasContent("new");
    }

    @Test
    void aFileThatStaysHeldFails() {
        assertThatThrownBy(() -> AtomicFile.patiently(file, () -> {
                    throw new AccessDeniedException(file.toString());
                }))
                .isInstanceOf(AccessDeniedException.class);
    }
}
