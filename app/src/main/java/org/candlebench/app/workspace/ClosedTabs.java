package org.candlebench.app.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.text.Texts;

/** The last state of every tab that was closed, each in a small workspace of its own, so that opening its file again brings it back. */
public final class ClosedTabs {
    private final Path folder;

    public ClosedTabs(Home home) {
        folder = home.folder().resolve("closed");
    }

    public void keep(TabState tab) throws IOException {
        Files.createDirectories(folder);
        WorkspaceFile.write(Workspace.of(List.of(tab)), fileOf(tab.source()));
    }

    /** With the import choices that it had, unless the source has some of its own. A damaged record is set aside. */
    public Optional<TabState> find(DataSource source) throws IOException {
        Path file = fileOf(source);
        try {
            return !Files.exists(file)
                    ? Optional.empty()
                    : WorkspaceFile.read(file).tabs().stream()
                            .findFirst()
                            .map(tab -> tab.withSource(
                                    source.options().withSymbol(null).equals(ReadOptions.AUTOMATIC)
                                            ? source.withOptions(tab.source().options())
                                            : source));
        } catch (StoredFileException refused) {
            throw new IOException(Texts.of("store.closed_aside", refused.getMessage(), Home.setAside(file)), refused);
        }
    }

    private Path fileOf(DataSource source) {
        String key = Stream.of(
                        source.file(),
                        source.sample(),
                        source.list(),
                        source.options().symbol())
                .map(String::valueOf)
                .collect(Collectors.joining("\n"));
        return folder.resolve(UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + WorkspaceFile.EXTENSION);
    }
}
