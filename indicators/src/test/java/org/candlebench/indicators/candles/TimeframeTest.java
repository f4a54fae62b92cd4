package org.candlebench.indicators.candles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeframeTest {

    @ParameterizedTest
    @CsvSource({
        "5m, 2024-03-13T10:07:30Z, 2024-03-13T10:05:00Z", "7m, 2024-03-13T00:08:00Z, 2024-03-13T00:07:00Z",
        "4h, 2024-03-13T03:00:00+05:30, 2024-03-13T00:00:00+05:30", "1d, 1969-12-31T23:00:00Z, 1969-12-31T00:00:00Z",
        "1w, 2024-03-17T23:59:00-06:00, 2024-03-11T00:00:00-06:00", "1w, 1950-01-03T00:00:00Z, 1950-01-02T00:00:00Z",
        "1M, 2024-02-29T12:00:00Z, 2024-02-01T00:00:00Z", "3M, 2024-06-30T12:00:00Z, 2024-04-01T00:00:00Z"
    })
    void periodsFollowTheCalendarInTheBarsOwnOffset(String timeframe, OffsetDateTime time, OffsetDateTime start) {
        assertThat(Timeframe.parse(timeframe)
                        .periodStart(
                                time.toInstant().toEpochMilli(),
                                time.getOffset().getTotalSeconds()))
                .isEqualTo(start.toInstant().toEpochMilli());
    }

    @Test
    void mergingPassesOverNaN() {
        double none = Double.NaN;
        Candles candles = Candles.of(
                        new double[] {none, 2, 3, 9},
                        new double[] {5, 7, none, 9},
                        new double[] {1, none, 2, 9},
                        new double[] {2, 3, none, 9},
                        new double[] {10, none, 5, none})
                .withTimes(new long[] {60_000, 120_000, 240_000, 420_000});
        Candles merged = Timeframe.parse("5m").merge(candles);
        assertThat(List.of(merged.bar(0), merged.bar(1)))
                .containsExactly(new Bar(2, 7, 1, 3, 15), new Bar(9, 9, 9, 9, none));
        assertThat(merged.time(1)).isEqualTo(300_000);
    }

    @Test
    void theHourThatRepeatsIsANewHourButNotANewDay() {
        List<OffsetDateTime> times = Stream.of("00:30-05:00", "01:30-05:00", "01:30-06:00", "02:30-06:00")
                .map(time -> OffsetDateTime.parse("2024-11-03T" + time))
                .toList();
        Candles candles = Candles.ofLine(new double[4])
                .withTimes(times.stream()
                        .mapToLong(time -> time.toInstant().toEpochMilli())
                        .toArray())
                .withOffsets(times.stream()
                        .mapToInt(time -> time.getOffset().getTotalSeconds())
                        .toArray());
        assertThat(Timeframe.parse("1h").merge(candles).size()).isEqualTo(4);
        assertThat(Timeframe.parse("1d").merge(candles).size()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5", "0m", "1y", "1.5h"})
    void otherTextIsRefused(String text) {
        assertThatThrownBy(() -> Timeframe.parse(text)).hasMessageContaining("such as");
    }
}
