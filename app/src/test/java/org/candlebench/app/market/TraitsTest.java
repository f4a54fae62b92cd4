package org.candlebench.app.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Timeframe;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraitsTest {

    @ParameterizedTest
    @CsvSource({
        "0.00001234 0.00001301, 8",
        "67211.9 64037.8, 1",
        "1455.219971 1399.420044, 2",
        "1.12336 1.12306, 5",
        "550 -1360, 0",
        "178.64566040039062 128.26844787597656, 2",
        "0.0992653123 0.100484456, 6"
    })
    void decimalsComeFromTheData(String prices, int decimals) {
        assertThat(Traits.of(Candles.ofLine(Stream.of(prices.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray()))
                        .decimals())
                .isEqualTo(decimals);
    }

    @ParameterizedTest
    @CsvSource({"STOCK, 1d 1w 1M", "COIN, 1h 2h 4h 1d 1w 1M", "CURRENCY, 5m 15m 30m 1h 2h 4h 1d 1w 1M"})
    void timeframesRunFromTheFilesOwnToAMonth(SampleFile sample, String timeframes) {
        Candles candles = Fixtures.of(sample);
        assertThat(Traits.of(candles).timeframes()).map(Timeframe::toString).containsExactly(timeframes.split(" "));
        assertThat(Traits.of(Timeframe.parse("1w").merge(candles)).timeframe()).hasToString("1w");
    }
}
