package org.candlebench.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.app.files.options.DateOrder;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.options.Role;
import org.candlebench.app.files.report.CandleFileException.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a file allows two readings it is refused with the question, and the answer settles it. */
class QuestionsTest extends ReadingTests {
    private static final ReadOptions AUTO = ReadOptions.AUTOMATIC;

    @Test
    void dayAndMonth() throws IOException {
        String text = "Date,Close\n03/04/2021 10:00,5\n03/04/2021 10:01,6\n";
        assertThat(refusal(text).sentenceWithOption("It")).contains("03/04/2021", "mdy or dmy", "--date-order");
        assertThat(rows(read(text, AUTO.withDateOrder(DateOrder.MDY))).get(0)).startsWith("2021-03-04T10:00");
        assertThat(rows(read(text, AUTO.withDateOrder(DateOrder.DMY))).get(0)).startsWith("2021-04-03T10:00");
    }

    @Test
    void regularStepsSettleTheOrderWhereNoDayIsAbove12() throws IOException {
        String monthly = IntStream.range(0, 24)
                .mapToObj(i -> "01/%02d/%d,5\n".formatted(i % 12 + 1, 2019 + i / 12))
                .collect(Collectors.joining());
        assertThat(rows(read(monthly)).get(1)).startsWith("2019-02-01");
        String twoSessions = Stream.of("11/5", "11/6")
                .flatMap(day -> Stream.of("9:30", "9:31", "9:32").map(time -> day + "/2019 " + time + ",5\n"))
                .collect(Collectors.joining());
        assertThat(rows(read(twoSessions)).get(5)).startsWith("2019-11-06T09:32");
    }

    @Test
    void evidenceFarDownTheFileCounts() throws IOException {
        String minutes = IntStream.range(0, 1400)
                .mapToObj(i -> "01.02.2021 %02d:%02d;1.234\n".formatted(i / 60, i % 60))
                .collect(Collectors.joining());
        assertThat(rows(read("Date;Close\n" + minutes + "13.02.2021 00:00;1.234,5\n"))
                        .get(0))
                .isEqualTo("2021-02-01T00:00:00Z,1234,1234,1234,1234,");
    }

    @Test
    void fractionsOrThousands() throws IOException {
        String text = "Date;Close\n2021-03-15;1,234\n2021-03-16;1,250\n";
        assertThat(refusal(text).question()).contains(Question.DECIMAL);
        assertThat(read(text, AUTO.withDecimal(DecimalMark.COMMA)).candles().close())
                .containsExactly(1.234, 1.25);
        assertThat(read(text, AUTO.withDecimal(DecimalMark.POINT)).candles().close())
                .containsExactly(1234, 1250);
    }

    @Test
    void anUngroupedVolumeIsOnlyAHintAboutThePrices() throws IOException {
        assertThat(refusal("Date,Close,Volume\n2021-03-15,\"3,035\",52000\n").question())
                .contains(Question.DECIMAL);
        CandleFile file = read("Date;Close;Volume\n2021-03-15;3,035;52000\n");
        assertThat(file.candles().close()).containsExactly(3.035);
        assertThat(notices(file)).singleElement().asString().contains("3,035", "thousands");
    }

    @Test
    void thirtySecondsAreNotTakenForThousands() {
        String rows = IntStream.range(10, 16)
                .mapToObj(day -> "2021-03-%d,110'%d5\n".formatted(day, day))
                .collect(Collectors.joining());
        assertThat(refusal("Date,Close\n" + rows)).hasMessageContaining("32nds");
    }

    @ParameterizedTest
    @CsvSource({"73823%d, from 1970", "6375136320%d0000000, from 1970"})
    void datesOfAnotherCalendarAreNotTakenForAnEpoch(String date, String cause) {
        String rows = IntStream.range(5, 8)
                .mapToObj(day -> date.formatted(day) + ",9" + day + "000000,5\n")
                .collect(Collectors.joining());
        assertThat(refusal("Date,Amount,Close\n" + rows)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Ticker,Close\n2021-03-15,AAA,1\n2021-03-16,AAA,2\n2021-03-17,BBB,7\n2021-03-18,BBB,8\n",
                "Date,Thing,Close\n2021-03-15,AAA,1\n2021-03-15,BBB,7\n2021-03-16,AAA,2\n2021-03-16,BBB,8\n",
                "Date,AAA,BBB\n2021-03-15,1,7\n2021-03-16,2,8\n",
                "Price,Close,Close,Open,Open\nTicker,AAA,BBB,AAA,BBB\nDate,,,,\n2021-03-15,1,7,1,7\n2021-03-16,2,8,2,8\n",
                "[{\"symbol\":\"AAA\",\"bars\":[[\"2021-03-15\",1],[\"2021-03-16\",2]]},{\"symbol\":\"BBB\",\"bars\":[[\"2021-03-15\",7],[\"2021-03-16\",8]]}]",
                "Date,AAA.Close,BBB.Close\n2021-03-15,1,7\n2021-03-16,2,8\n",
                "{\"bars\":{\"AAA\":[{\"t\":\"2021-03-15\",\"c\":1}],\"BBB\":[{\"t\":\"2021-03-15\",\"c\":7},{\"t\":\"2021-03-16\",\"c\":8}]}}"
            })
    void severalSymbols(String text) throws IOException {
        assertThat(refusal(text).sentenceWithOption("It"))
                .containsIgnoringCase("'AAA', 'BBB'")
                .contains("--symbol");
        assertThat(read(text, AUTO.withSymbol("bbb")).candles().close()).containsExactly(7, 8);
        assertThatThrownBy(() -> read(text, AUTO.withSymbol("CCC"))).hasMessageContaining("'CCC'");
    }

    @Test
    void columnsThatNothingTellsApart() throws IOException {
        String text = "2021-03-15,7,300,55\n2021-03-16,8,200,66\n";
        assertThat(refusal(text).question()).contains(Question.COLUMNS);
        assertThat(rows(read(text, AUTO.withColumns(List.of(Role.TIME, Role.SKIP, Role.VOLUME, Role.CLOSE))))
                        .get(1))
                .isEqualTo("2021-03-16T00:00:00Z,66,66,66,66,200");
        assertThatThrownBy(() -> read(text, AUTO.withColumns(List.of(Role.TIME, Role.OPEN))))
                .hasMessageContaining("close");
    }

    @Test
    void levelFitsTakeTheUsualOrderAndSaySo() throws IOException {
        CandleFile file = read("2021-03-15,5,9,1,6\n");
        assertThat(rows(file)).containsExactly("2021-03-15T00:00:00Z,5,9,1,6,");
        assertThat(notices(file)).singleElement().asString().contains("taken as open, high, low, close");
    }

    @Test
    void adjustedPricesAreTakenOnlyByChoice() throws IOException {
        String text = "Date,Open,High,Low,Close,Adj Close,Volume\n2021-03-15,10,12,8,10,5,100\n";
        assertThat(rows(read(text))).containsExactly("2021-03-15T00:00:00Z,10,12,8,10,100");
        assertThat(rows(read(text, AUTO.withAdjusted(true)))).containsExactly("2021-03-15T00:00:00Z,5,6,4,5,100");
        assertThatThrownBy(() -> read("Date,Close\n2021-03-15,1\n", AUTO.withAdjusted(true)))
                .hasMessageContaining("no adjusted prices");
    }
}
