package org.candlebench.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.chrono.MinguoChronology;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.candlebench.app.files.options.DateOrder;
import org.candlebench.app.files.options.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forms of text that show only in a long column or in a large file. */
class TextFormsTest extends ReadingTests {

    /** The first three-digit year comes long after the rows that the layout is found from. */
    @ParameterizedTest
    @ValueSource(strings = {"y/MM/dd", "yMMdd", "y.M.d", "yyy-MM-dd", "y年M月d日", "民國y年MM月dd日"})
    void taiwansYears(String pattern) throws IOException {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern).withChronology(MinguoChronology.INSTANCE);
        for (List<LocalDate> days : List.of(weekdays(2008, 2012), weekdays(2016, 2017))) {
            assertThat(dates(read(table("日期", days, format::format)))).isEqualTo(days);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2008, 2024})
    void yearsThatCountFrom1900AreNotTakenForTaiwans(int year) {
        String text = table(
                "Date",
                weekdays(year, year + 1),
                day -> (day.getYear() - 1900) + day.format(DateTimeFormatter.ofPattern("MMdd")));
        assertThat(refusal(text)).hasMessageContaining("count from 1900");
    }

    @Test
    void oneMistypedYearDoesNotChangeTheCalendar() throws IOException {
        List<LocalDate> days = weekdays(2016, 2017);
        CandleFile file = read(table("Date", days, DateTimeFormatter.ofPattern("dd/MM/yy")::format) + "105/11/01,5\n");
        assertThat(dates(file)).isEqualTo(days);
        assertThat(notices(file)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Date | yyyy-MM",
                "Date | yyyy/M",
                "Date | M/yyyy",
                "Date | yyyyMM",
                "'' | yyyyMM",
                "Date | yyyy'M'MM",
                "Date | yyyy'm'M",
                "Date | MMM yyyy",
                "Date | yyyy MMMM",
                "Date | MMM-yy",
                "日期 | yyyy年M月",
                "Year,Month | yyyy,M",
                "Month,Year | MMM,yyyy",
                "Year,Month | yyyy,yyyy-MM"
            })
    void aYearAndAMonthAlone(String heading, String pattern) throws IOException {
        for (int year : new int[] {1998, 2003, 2020}) {
            List<LocalDate> months = IntStream.range(0, 30)
                    .mapToObj(i -> YearMonth.of(year, 1).plusMonths(i).atDay(1))
                    .toList();
            assertThat(dates(read(table(heading, months, DateTimeFormatter.ofPattern(pattern, Locale.US)::format))))
                    .isEqualTo(months);
        }
    }

    @Test
    void daysOf2020StayDays() throws IOException {
        for (int count : new int[] {8, 40, 250}) {
            List<LocalDate> days = weekdays(2020, 2021).subList(0, count);
            String text = table("Date", days, DateTimeFormatter.ofPattern("yyMMdd")::format);
            ReadOptions options =
                    count > 8 ? ReadOptions.AUTOMATIC : ReadOptions.AUTOMATIC.withDateOrder(DateOrder.YMD);
            assertThat(dates(read(text, options))).isEqualTo(days);
        }
    }

    @ParameterizedTest
    @CsvSource({"',', false", "';', true", "'\t', false"})
    void noRowWithBreaksInItsQuotesIsLost(String separator, boolean windows) throws IOException {
        List<String> notes = List.of(
                "one\ntwo",
                "\n",
                "said \"\"no\"\"\n\"\"twice\"\"",
                "a, b; c,\nd, e; f, g,",
                "line\n".repeat(12),
                "",
                "plain");
        Random random = new Random(4);
        StringBuilder text = new StringBuilder(String.join(separator, "time", "note", "close", "volume") + "\n");
        for (int i = 0; i < 30_000; i++) {
            String note = '"' + notes.get(random.nextInt(notes.size())) + '"';
            text.append(String.join(separator, "" + Instant.ofEpochSecond(1_600_000_020 + 60L * i), note, "5", "" + i))
                    .append('\n');
        }
        CandleFile file = read(windows ? text.toString().replace("\n", "\r\n") : text.toString());
        assertThat(notices(file)).isEmpty();
        assertThat(rows(file)).hasSize(30_000).last().asString().endsWith(",29999");
    }

    @Test
    void strayQuotesStillSpoilOnlyTheirOwnRows() throws IOException {
        String text = IntStream.range(0, 30_000)
                .mapToObj(i -> (1_600_000_000 + i) + ",5,9,1," + (i % 40 == 20 ? "\"" : "") + "6,100\n")
                .collect(Collectors.joining("", "time,open,high,low,close,volume\n", ""));
        assertThat(rows(read(text))).hasSize(30_000 - 750);
    }

    @Test
    void listsOfUnlikeLengthAreRefused() {
        assertThat(refusal("{\"t\":[1600000000,1600000060,1600000120],\"o\":[1,2,3],\"c\":[1,2]}"))
                .hasMessageContaining("3 times but 2 values for 'c'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'AAA':{'t':[1615766400],'c':[1]},'BBB':{'t':[1615766400],'c':[2]}}",
                "[{'symbol':'AAA','t':[1615766400],'c':[1]},{'symbol':'BBB','t':[1615766400],'c':[2]}]",
                "{'t':[1615766400],'AAA':{'close':[1]},'BBB':{'close':[2]}}",
                "{'t':[1615766400],'close':{'AAA':[1],'BBB':[2]}}",
                "{'AAA':{'2021-03-15':1},'BBB':{'2021-03-15':2}}",
                "{'columns':[['Close','AAA'],['Close','BBB']],'index':[1615766400000],'data':[[1,2]]}",
                "{'columns':['Close'],'index':[[1615766400000,'AAA'],[1615766400000,'BBB']],'data':[[1],[2]]}"
            })
    void severalSymbolsInJsonAreAskedAbout(String form) throws IOException {
        String json = form.replace('\'', '"');
        assertThat(refusal(json)).isNotNull();
        assertThat(rows(read(json, ReadOptions.AUTOMATIC.withSymbol("BBB"))))
                .containsExactly("2021-03-15T00:00:00Z,2,2,2,2,");
    }

    @Test
    void aChartAnswerHasAnAdjustedCloseAndNullsForMissingPrices() throws IOException {
        String json = """
                {"chart":{"result":[{"meta":{"symbol":"AAA","validRanges":["1d","5d","1mo"],
                  "tradingPeriods":[[{"start":1615766400,"end":1615790000,"gmtoffset":0}],[{"start":1615852800,"end":1615880000,"gmtoffset":0}]]},
                 "timestamp":[1615766400,1615852800,1615939200],
                 "events":{"dividends":{"1615766400":{"amount":0.2,"date":1615766400},"1615939200":{"amount":0.3,"date":1615939200}}},
                 "indicators":{"quote":[{"volume":[150000000,null,170000000],"close":[10,null,12],"low":[8,null,10],
                  "open":[9,null,11],"high":[12,null,14]}],"adjclose":[{"adjclose":[5,null,6]}]}}],"error":null}}""";
        assertThat(rows(read(json)))
                .containsExactly(
                        "2021-03-15T00:00:00Z,9,12,8,10,150000000", "2021-03-17T00:00:00Z,11,14,10,12,170000000");
        assertThat(notices(read(json))).singleElement().asString().contains("missing");
        assertThat(rows(read(json, ReadOptions.AUTOMATIC.withAdjusted(true))))
                .startsWith("2021-03-15T00:00:00Z,4.5,6,4,5,150000000");
    }

    private static List<LocalDate> weekdays(int from, int until) {
        return LocalDate.of(from, 1, 1)
                .datesUntil(LocalDate.of(until, 1, 1))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .toList();
    }

    private static String table(String heading, List<LocalDate> days, Function<LocalDate, String> written) {
        return days.stream()
                .map(day -> written.apply(day) + ",5.5\n")
                .collect(Collectors.joining("", heading + ",Close\n", ""));
    }

    private static List<LocalDate> dates(CandleFile file) {
        return rows(file).stream()
                .map(row -> LocalDate.parse(row.substring(0, 10)))
                .toList();
    }
}
