package org.candlebench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.candlebench.indicators.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final Path GOLDEN = Path.of("../indicators/src/test/resources/golden");
    private static final String CLEAN = GOLDEN.resolve("clean.csv").toString();

    @TempDir
    Path folder;

    static Stream<Arguments> golden() throws IOException {
        return Files.readAllLines(GOLDEN.resolve("cases.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .flatMap(test -> Stream.of(
                                " --engine simd",
                                test[1].startsWith("compute") ? " --stream" : " --engine scalar --threads 1")
                        .map(option -> Arguments.of(test[0], test[1] + option)));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("golden")
    void printsTheGoldenTables(String expectedFile, String command) throws IOException {
        List<CSVRecord> expected = Outcome.records(Files.readString(GOLDEN.resolve(expectedFile)));
        Outcome outcome = Outcome.of(Stream.of(command.split(" "))
                .map(word -> word.endsWith(".csv") ? GOLDEN.resolve(word).toString() : word)
                .toArray(String[]::new));
        List<CSVRecord> actual = outcome.rows();
        assertThat(outcome.out().lines().findFirst())
                .isEqualTo(
                        Files.readString(GOLDEN.resolve(expectedFile)).lines().findFirst());
        assertThat(actual).hasSameSizeAs(expected);
        for (int row = 0; row < expected.size(); row++) {
            for (int column = 0; column < expected.get(row).size(); column++) {
                String wanted = expected.get(row).get(column);
                String got = actual.get(row).get(column);
                if (!got.equals(wanted)) {
                    assertThat(Double.parseDouble(got))
                            .isCloseTo(
                                    Double.parseDouble(wanted),
                                    within(1e-9 * Math.max(1, Math.abs(Double.parseDouble(wanted)))));
                }
            }
        }
    }

    @Test
    void convertReadsStandardInputMergesAndKeepsNoticesOffStandardOutput() {
        String input = "Date;Close;Volume\n16.03.2021;2,5;20\n15.03.2021;1,5;10\n22.03.2021;4;\n";
        Outcome outcome = Outcome.withInput(input, "convert", "-", "--timeframe", "1w");
        assertThat(outcome.out())
                .isEqualTo(
                        "time,open,high,low,close,volume\n2021-03-15T00:00:00Z,1.5,2.5,1.5,2.5,30\n2021-03-22T00:00:00Z,4,4,4,4,\n");
        assertThat(outcome.err()).contains("Sorted 1 row");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | convert | FILE",
                "2 | convert CLEAN --date-order sideways | sideways",
                "2 | convert CLEAN --timeframe 5x | such as",
                "2 | convert CLEAN --encoding klingon | klingon",
                "2 | convert CLEAN --columns time,shut | shut",
                "2 | compute rsj CLEAN | bulls_v_bears",
                "2 | compute gapo CLEAN length=1 | length must be",
                "2 | compute gapo CLEAN span=3 | it has length",
                "2 | compute gapo CLEAN length=2:9:1 | sweep",
                "2 | compute gapo CLEAN length | name=value",
                "2 | compute gapo CLEAN length=3 length=4 | twice",
                "2 | compute gapo CLEAN --threads 0 | threads",
                "2 | compute gapo CLEAN --stream --engine simd | stream",
                "2 | sweep gapo CLEAN | no direction",
                "2 | backtest gapo CLEAN | no direction",
                "2 | sweep daily_factor CLEAN --rank luck | net_profit",
                "2 | sweep daily_factor CLEAN --scores luck | net_profit",
                "2 | sweep daily_factor CLEAN threshold_level=1:0:1 | start",
                "2 | sweep daily_factor CLEAN --holdout 100 | hold-out",
                "2 | sweep bulls_v_bears CLEAN period=1:2000:1 normalized_bars_back=1:2000:1 | 4,000,000",
                "2 | render CLEAN -o x.png --size 9x9 | --size",
                "2 | --frobnicate | --frobnicate",
                "2 | --timeframe 1w convert CLEAN | must come first",
                "2 | convrt CLEAN | neither a command nor a file",
                "1 | convert nowhere.csv | does not exist",
                "1 | compute gapo CLEAN length=601 | 600",
                "1 | render CLEAN -o CLEAN | never written to",
                "1 | sweep daily_factor CLEAN --png no/such/folder/x.png | does not exist"
            })
    void anErrorIsOneSentenceWithItsExitCode(int exit, String command, String cause) {
        Outcome outcome = Outcome.of(command.replace("CLEAN", CLEAN).split(" "));
        assertThat(outcome.exit()).isEqualTo(exit);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err().lines())
                .singleElement()
                .asString()
                .startsWith("candlebench: ")
                .contains(cause)
                .doesNotContain("Exception");
    }

    @Test
    void anUnclearFileNamesTheOptionThatSettlesIt() {
        String input = "Date,Close\n03/04/2021 10:00,5\n";
        assertThat(Outcome.withInput(input, "convert", "-"))
                .matches(outcome -> outcome.exit() == 1 && outcome.err().contains("--date-order"));
        assertThat(Outcome.withInput(input, "convert", "-", "--date-order", "mdy")
                        .out())
                .contains("2021-03-04T10:00:00Z");
    }

    @Test
    void anEngineAskedForByNameIsUsedOrRefused() {
        Outcome outcome = Outcome.of("sweep", "daily_factor", CLEAN, "--engine", "cuda");
        boolean available = Engine.CUDA.status().available();
        assertThat(outcome.exit()).isEqualTo(available ? 0 : 1);
        assertThat(outcome.err())
                .contains(
                        available ? "on the cuda engine" : Engine.CUDA.status().detail());
    }

    @Test
    void aFullDiskIsAFailure() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThat(Commands.run(
                        new String[] {"convert", CLEAN},
                        new Streams(InputStream.nullInputStream(), full, new PrintStream(err), false)))
                .isEqualTo(1);
        assertThat(err.toString()).contains("No space left");
    }

    @ParameterizedTest
    @ValueSource(strings = {"convert", "compute", "sweep", "render", "check", "indicators", "engines"})
    void everyCommandHasHelp(String command) {
        assertThat(Outcome.of(command, "--help").out()).contains("Usage: candlebench " + command);
        assertThat(Outcome.of("--help").out()).contains("  " + command + " ");
    }

    @Test
    void theListsComeFromTheCatalogueAndTheEngines() throws IOException {
        List<CSVRecord> rows = Outcome.of("indicators").rows();
        assertThat(rows.stream().map(row -> row.get("indicator")).distinct())
                .startsWith("fvg_positioning_average", "bulls_v_bears")
                .contains("advance_decline_line", "rsi", "mfi");
        assertThat(rows.stream().map(CSVRecord::toList))
                .anyMatch(row -> row.subList(0, 5)
                        .equals(List.of(
                                "daily_factor", "parameter", "threshold_level", "0.35", "a number from 0 to 1")));
        assertThat(Outcome.of("engines").rows())
                .map(row -> row.get("engine") + " " + row.get("available"))
                .startsWith("scalar yes", "simd yes")
                .hasSize(3);
    }

    @Test
    void sweepReportsItsPicksAndDrawsItsMaps() throws IOException {
        Path png = folder.resolve("maps.png");
        Outcome outcome = Outcome.of(
                "sweep", "bulls_v_bears", CLEAN, "period=5:54:1", "threshold_level=50:99:1", "--png", png.toString());
        CSVRecord best = outcome.rows().stream()
                .filter(row -> !row.get("sharpe").isEmpty())
                .max(Comparator.comparingDouble(row -> Double.parseDouble(row.get("sharpe"))))
                .orElseThrow();
        assertThat(outcome.rows()).hasSize(2500);
        assertThat(outcome.err())
                .contains(
                        "Best cell: period=" + best.get("period") + " threshold_level=" + best.get("threshold_level"),
                        "Plateau pick",
                        "Deflated Sharpe");
        assertThat(colours(png, 1200, 680)).hasSizeGreaterThan(150);
    }

    @Test
    void renderDrawsTheChartWithItsStudiesInTheThemeAskedFor() throws IOException {
        Path png = folder.resolve("chart.png");
        assertThat(Outcome.of(
                                "render",
                                CLEAN,
                                "-o",
                                png.toString(),
                                "--size",
                                "800x500",
                                "--theme",
                                "light",
                                "--indicator",
                                "gapo,length=9")
                        .exit())
                .isZero();
        assertThat(colours(png, 800, 500)).contains(0xffffff, 0x0a8ba6, 0xe0571a, 0x7c45d6);
        Outcome.of("render", CLEAN, "-o", png.toString(), "--size", "800x500");
        assertThat(colours(png, 800, 500)).contains(0x0d1117, 0x2fb0c7).doesNotContain(0xc49bff);
    }

    @Test
    void aPictureReplacesOnlyAPicture() throws IOException {
        Path data = Files.writeString(folder.resolve("data.png"), "2021-03-15,5");
        assertThat(Outcome.of("render", CLEAN, "-o", data.toString()).err()).contains("may be data");
        assertThat(data).hasContent("2021-03-15,5");
    }

    private static Set<Integer> colours(Path png, int width, int height) throws IOException {
        java.awt.image.BufferedImage image = javax.imageio.ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
        return IntStream.of(image.getRGB(0, 0, width, height, null, 0, width))
                .map(argb -> argb & 0xffffff)
                .boxed()
                .collect(Collectors.toSet());
    }
}
