package org.candlebench.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream.BlockSize;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream.Parameters;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.tables.columns.Codec;
import org.candlebench.app.files.tables.columns.Slices;
import org.candlebench.indicators.engine.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Parquet and Arrow files from DuckDB, Polars and Arrow's JavaScript writer. A name starts with the file's zone. */
class ColumnFilesTest extends ReadingTests {
    private static final Path FILES = Path.of("src/test/resources/columns");

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FILES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.contains("-"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void givesTheBarsThatWereWritten(String name) throws IOException {
        CandleFile file = read(bytes(name), ReadOptions.AUTOMATIC);
        assertThat(rows(file)).isEqualTo(bars(name));
        assertThat(notices(file)).singleElement().asString().contains("missing", "8");
        assertThat(ParsedTimes.firstHasZone(FILES.resolve(name))).isEqualTo(!name.startsWith("naive"));
    }

    @Test
    void opensWithinAnArchive() throws IOException {
        String parquet = "york-polars-groups.parquet";
        String feather = "utc-polars-lz4.feather";
        assertThat(rows(read(gzip(bytes(parquet)), ReadOptions.AUTOMATIC))).isEqualTo(bars(parquet));
        assertThat(rows(read(zip(Map.of("a", bytes(feather))), ReadOptions.AUTOMATIC)))
                .isEqualTo(bars(feather));
    }

    @ParameterizedTest
    @MethodSource("names")
    void aFileThatIsCutOffIsRefused(String name) throws IOException {
        byte[] whole = bytes(name);
        for (int length : new Random(1).ints(25, 16, whole.length).toArray()) {
            assertThat(refusal(Arrays.copyOf(whole, length))).hasMessageContaining("cut off");
        }
    }

    /** Without checksums a changed price cannot be noticed, so all that is asked is an answer. */
    @ParameterizedTest
    @MethodSource("names")
    void changedBytesGiveBarsOrOneSentence(String name) throws IOException {
        byte[] whole = bytes(name);
        Random random = new Random(2);
        int refused = 0;
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 40); round++) {
            byte[] changed = whole.clone();
            for (int i = 0; i <= round % 3; i++) {
                changed[8 + random.nextInt(whole.length - 8)] ^= (byte) (1 + random.nextInt(255));
            }
            try {
                read(changed, ReadOptions.AUTOMATIC);
            } catch (CandleFileException refusal) {
                assertThat(refusal.getMessage()).doesNotContain("\n", "Exception");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void lz4BlocksMayReferToThoseBefore() throws IOException {
        Random random = new Random(5);
        byte[] plain = new byte[140_000];
        random.nextBytes(plain);
        for (int at = 60_000; at < 130_000; at += 1000) {
            System.arraycopy(plain, at - 50_000, plain, at, 300);
            Arrays.fill(plain, at + 400, at + 400 + random.nextInt(90), (byte) 7);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out =
                new FramedLZ4CompressorOutputStream(packed, new Parameters(BlockSize.K64, true, true, true))) {
            out.write(plain);
        }
        assertThat(Codec.LZ4_FRAME
                        .unpack(Slices.of(packed.toByteArray()), plain.length)
                        .array())
                .isEqualTo(plain);
    }

    @Test
    void progressIsReportedAndACancelStopsTheReading() {
        List<Double> shares = new ArrayList<>();
        Progress cancelsPartWay = new Progress() {
            @Override
            public void advanced(double share) {
                shares.add(share);
            }

            @Override
            public boolean cancelled() {
                return shares.contains(16 / 40.0);
            }
        };
        CandleReader reader =
                new CandleReader(FILES.resolve("york-seconds-batches.feather"), ReadOptions.AUTOMATIC, cancelsPartWay);
        assertThatThrownBy(reader::read).isInstanceOf(CancellationException.class);
        assertThat(shares).endsWith(16 / 40.0);
    }

    @Test
    void textThatStartsWithAFormatsMarkIsStillText() throws IOException {
        for (String symbol : List.of("PAR1", "PARE", "ARROW1", "ORC", "DBN", "FEA1")) {
            assertThat(rows(read(symbol + ",2021-03-15,5,9,1,6,100\n")))
                    .containsExactly("2021-03-15T00:00:00Z,5,9,1,6,100");
        }
    }

    @Test
    void aCsvLoadsNoneOfTheirLibraries() throws Exception {
        Path file = Files.writeString(folder.resolve("a.csv"), "Date,Close\n2021-03-15,5\n");
        Process process = OwnProcess.convert("-verbose:class", file);
        List<String> loaded = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).isZero();
        assertThat(loaded)
                .anyMatch(line -> line.contains("DelimitedTable"))
                .noneMatch(line -> line.matches(".*(parquet|\\.arrow\\.|flatbuffers|airlift|commons\\.compress).*"));
    }

    private static byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(FILES.resolve(name));
    }

    /** As write.cjs makes them. */
    private static List<String> bars(String name) {
        ZoneId zone = ZoneId.of(name.startsWith("york") ? "America/New_York" : "Z");
        Instant first = Instant.parse("2024-03-05T00:00:00Z");
        return IntStream.range(0, 40)
                .filter(i -> i != 7)
                .mapToObj(i -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                first.plusSeconds(6 * 3600L * i).atZone(zone))
                        + IntStream.of(10010, 10130, 9920, 10040)
                                .mapToObj(cents -> BigDecimal.valueOf(cents + 7L * i, 2)
                                        .stripTrailingZeros()
                                        .toPlainString())
                                .collect(Collectors.joining(",", ",", ","))
                        + (1000 + i * i))
                .toList();
    }
}
