package org.candlebench.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.app.files.cells.Stamps;
import org.candlebench.app.files.options.DateOrder;
import org.candlebench.app.files.options.ReadOptions;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The fixtures in forms.txt and json-forms.txt, and the forms that are not text. */
class FormsTest extends ReadingTests {
    private static final List<String> USUAL = List.of(
            "2021-03-15T00:00:00Z,1010.5,1030,1005.25,1020,1500",
            "2021-03-16T00:00:00Z,1021,1025.75,990,995.5,2500",
            "2021-03-17T00:00:00Z,996,1012,994,1011,12000");

    /** Each fixture is "== name [in encoding]", its lines, and after "=>" its bars if they are not the usual three. */
    static Stream<Arguments> forms() throws IOException {
        return Stream.of((Files.readString(Path.of("src/test/resources/forms.txt"))
                                + Files.readString(Path.of("src/test/resources/json-forms.txt")))
                        .split("(?m)^== "))
                .skip(1)
                .map(fixture -> {
                    String[] titleAndRest = fixture.split("\n", 2);
                    String[] textAndBars = titleAndRest[1].split("=>\n");
                    return Arguments.of(
                            titleAndRest[0],
                            textAndBars[0].replace("→", "\t"),
                            textAndBars.length == 1
                                    ? USUAL
                                    : textAndBars[1].lines().toList());
                });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void opensWithNoQuestion(String name, String text, List<String> bars) throws IOException {
        Charset charset =
                name.contains(" [") ? Charset.forName(name.replaceAll(".* \\[|]", "")) : StandardCharsets.UTF_8;
        assertThat(rows(read(text.getBytes(charset), ReadOptions.AUTOMATIC))).isEqualTo(bars);
    }

    @Test
    void theMachinesLocaleAndZoneChangeNothing() throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                for (Arguments form : forms().toList()) {
                    opensWithNoQuestion(
                            (String) form.get()[0],
                            (String) form.get()[1],
                            ((List<?>) form.get()[2])
                                    .stream().map(String::valueOf).toList());
                }
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void aWorkbookOpensOnTheSheetThatHasCandles() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("About").value(0, 0, "Made-up prices");
            Worksheet sheet = workbook.newWorksheet("Prices");
            List<String> names = List.of("Date", "Open", "High", "Low", "Close", "Volume");
            IntStream.range(0, 6).forEach(column -> sheet.value(2, column + 1, names.get(column)));
            for (int row = 0; row < 3; row++) {
                String[] cells = USUAL.get(row).split(",");
                sheet.value(row + 3, 1, LocalDate.parse(cells[0].substring(0, 10)));
                for (int column = 1; column < 6; column++) {
                    sheet.value(row + 3, column + 1, Double.valueOf(cells[column]));
                }
            }
        }
        assertThat(rows(read(bytes.toByteArray(), ReadOptions.AUTOMATIC))).isEqualTo(USUAL);
    }

    @Test
    void anArchiveOpensOnItsOneDataFileAndAsksWhenItHasTwo() throws IOException {
        byte[] data = String.join("\n", USUAL).getBytes(StandardCharsets.UTF_8);
        byte[] words = "Read me first".getBytes(StandardCharsets.UTF_8);
        assertThat(rows(read(
                        zip(Map.of("README.txt", words, "__MACOSX/._a.csv", new byte[9], "in/a.csv.gz", gzip(data))),
                        ReadOptions.AUTOMATIC)))
                .isEqualTo(USUAL);
        byte[] two = zip(Map.of("aaa.csv", USUAL.get(0).getBytes(StandardCharsets.UTF_8), "bbb.csv", data));
        assertThat(refusal(two).sentenceWithOption("It")).contains("aaa.csv", "bbb.csv", "--symbol");
        assertThat(rows(read(two, ReadOptions.AUTOMATIC.withSymbol("BBB")))).isEqualTo(USUAL);
    }

    @Test
    void aTwoDigitYearIsTheLatestThatIsNotInTheFuture() {
        long now = Instant.parse("2026-06-15T00:00:00Z").toEpochMilli();
        Function<Integer, Instant> june =
                day -> Instant.ofEpochMilli(Stamps.resolve(Stamps.unsure(day, 6, 26, 0), DateOrder.DMY, now));
        assertThat(june.apply(14)).isEqualTo("2026-06-14T00:00:00Z");
        assertThat(june.apply(20)).isEqualTo("1926-06-20T00:00:00Z");
    }
}
