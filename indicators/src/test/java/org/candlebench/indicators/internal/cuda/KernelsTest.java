package org.candlebench.indicators.internal.cuda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Markets;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.dailyfactor.DailyFactor;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.internal.engine.Job;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be checked of the GPU engine with no driver at all. */
class KernelsTest {

    @Test
    void namesAndParametersInThePtxAreThoseThatJavaPasses() {
        Map<String, String> letters = Map.of("u64", "p", "u32", "i", "f64", "d");
        Map<String, String> inPtx = Pattern.compile("\\.entry (\\w+)\\(([^)]*)\\)")
                .matcher(Kernel.ptx())
                .results()
                .collect(Collectors.toMap(
                        entry -> entry.group(1),
                        entry -> Pattern.compile("\\.param \\.(\\w+)")
                                .matcher(entry.group(2))
                                .results()
                                .map(type -> letters.get(type.group(1)))
                                .collect(Collectors.joining())));
        assertThat(inPtx)
                .isEqualTo(Stream.of(Kernel.values()).collect(Collectors.toMap(Kernel::entry, Kernel::parameters)));
    }

    @ParameterizedTest
    @CsvSource({"Mac OS X, aarch64", "Mac OS X, x86_64", "Linux, aarch64"})
    void anUnsupportedPlatformIsNamed(String system, String processor) {
        assertThatThrownBy(() -> NativeLibrary.fileName(system, processor))
                .hasMessage("CUDA needs Linux or Windows on x86-64, and this is %s on %s", system, processor);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Linux", "Windows 11"})
    void theNativesAreWhereTheyAreLookedFor(String system) {
        assertThat(getClass().getClassLoader().getResource("lib/" + NativeLibrary.fileName(system, "amd64")))
                .isNotNull();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs POSIX permissions")
    void aCutOffLibraryIsReplacedAndItsFolderClosedToOthers(@TempDir Path folder) throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        Path file = Files.write(folder.resolve("library.so"), new byte[] {1, 2});
        NativeLibrary.unpack(new byte[] {1, 2, 3}, file);
        assertThat(file).hasBinaryContent(new byte[] {1, 2, 3});
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                .isEqualTo("rwx------");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void withNoDriverTheEngineIsRefusedWithThatReason() {
        Assumptions.assumeFalse(
                Files.exists(Path.of("/proc/driver/nvidia")) || Files.exists(Path.of("/dev/dxg")),
                "this machine has a driver");
        assertThat(Engine.CUDA.status()).isEqualTo(new Engine.Status(false, "no NVIDIA driver was found"));
        assertThatThrownBy(() -> DailyFactor.defaults().compute(Markets.PLAIN.candles(10, 1), Engine.CUDA))
                .hasMessage("The cuda engine is not available: no NVIDIA driver was found.");
    }

    @Test
    void aLargeSweepIsCutIntoShortKernelsWithManyThreads() {
        Grid<?> grid = BullsVBears.defaults()
                .grid()
                .vary(BullsVBears.PERIOD, 5, 104, 1)
                .vary(BullsVBears.THRESHOLD_LEVEL, 0, 99, 1);
        List<Job.Cell> cells = IntStream.range(0, grid.size())
                .mapToObj(cell -> new Job.Cell(cell, grid.combination(cell)))
                .toList();
        Planner planner =
                new Planner(Program.of(grid.base()).orElseThrow(), new Planner.Results(2, 0), 10_000_000, 4L << 30);
        Planner.Cut cut = planner.next(cells);
        // Each period's average takes 80 MB, so 25 of them fit in 4 GB and 50 do not.
        assertThat(cut.cells()).hasSize(2500);
        assertThat((long) cut.cells().size() * cut.chunkLength())
                .isBetween(Planner.MOST_THREADS / 2L, (long) Planner.MOST_THREADS);
        assertThat(planner.next(cells.subList(0, 4)).chunkLength()).isEqualTo(Planner.LONGEST_CHUNK);
    }
}
