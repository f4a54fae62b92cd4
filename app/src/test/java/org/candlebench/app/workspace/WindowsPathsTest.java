package org.candlebench.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.files.options.ReadOptions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a file system in memory that has Windows' rules for names, though not its rules for open files. */
class WindowsPathsTest {
    @AutoClose
    private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows().toBuilder()
            .setRoots("C:\\", "D:\\", "\\\\nas\\prices\\")
            .build());

    private final Path file = windows.getPath("C:\\work\\w.candlebench");

    @ParameterizedTest
    @CsvSource({
        "C:\\work\\my data\\a.csv, my data/a.csv",
        "C:\\Users\\Zoë\\a.csv, ../Users/Zoë/a.csv",
        "D:\\data\\a.csv, D:/data/a.csv",
        "\\\\nas\\prices\\a.csv, //nas/prices/a.csv"
    })
    void aDataFileIsStoredWithForwardSlashesAndFoundAgain(String data, String stored) throws IOException {
        Workspace workspace = with(DataSource.of(windows.getPath(data), ReadOptions.AUTOMATIC));
        WorkspaceFile.write(workspace, file);
        assertThat(Files.readString(file)).contains('"' + stored + '"');
        assertThat(WorkspaceFile.read(file)).isEqualTo(workspace);
    }

    @Test
    void randomWorkspacesComeBackTheSame() throws IOException {
        for (int seed = 0; seed < 30; seed++) {
            Workspace workspace = new RandomWorkspace(seed, file.getParent()).next();
            WorkspaceFile.write(workspace, file);
            assertThat(WorkspaceFile.read(file)).as("seed %d", seed).isEqualTo(workspace);
        }
    }

    @Test
    void aNameFromAnotherSystemIsNoDamage() throws IOException {
        String start = "{\"format\":\"candlebench-workspace\",\"version\":1,";
        Files.writeString(file, start + "\"recent\":[\"why?.csv\",\"a.csv\"]}");
        assertThat(WorkspaceFile.read(file).recent()).containsExactly(windows.getPath("a.csv"));
        Files.writeString(file, start + "\"tabs\":[{\"data\":{\"file\":\"NYSE:IBM.csv\"}}]}");
        assertThatThrownBy(() -> WorkspaceFile.read(file)).hasMessageContaining("cannot spell");
    }

    @ParameterizedTest
    @CsvSource({
        "PATH, C:\\Users\\A B\\AppData\\Roaming\\Candlebench",
        "APPDATA, D:\\Own\\Candlebench",
        "CANDLEBENCH_HOME, D:\\Own"
    })
    void theLastWorkspaceIsKeptInTheUsualFolder(String variable, String expected) throws IOException {
        Home home = Home.of(Map.of(variable, "D:\\Own"), "Windows 11", windows.getPath("C:\\Users\\A B"));
        assertThat(home.folder()).hasToString(expected);
        Workspace workspace = with(DataSource.of(SampleFile.COIN));
        try (LastWorkspace store = new LastWorkspace(home)) {
            store.save(with(DataSource.of(SampleFile.STOCK)));
            store.save(workspace);
        }
        try (LastWorkspace store = new LastWorkspace(home)) {
            assertThat(store.found()).contains(workspace);
        }
    }

    private static Workspace with(DataSource source) {
        return Workspace.of(List.of(TabState.of(source, Content.EMPTY)));
    }
}
