package org.candlebench.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Instrument;
import org.candlebench.indicators.candles.Timeframe;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final long HOUR = 3_600_000;

    @Test
    void closesAreMatchedByDateCarriedOverHolidaysAndAbsentOutsideTheirOwnDates() {
        Candles other = daily(new double[] {20, 30, 50}, 2 * 24 + 14, 3 * 24 + 14, 5 * 24 + 14);
        assertThat(Comparison.of("X", other, bars(daily(new double[6], 24, 48, 72, 96, 120, 144)))
                        .closes()
                        .closedValues())
                .containsExactly(Double.NaN, 20, 30, 30, 50, Double.NaN);
    }

    @Test
    void aLongerBarsCloseIsNotShownBeforeItsEnd() {
        Candles hourly =
                Candles.ofLine(new double[4]).withTimes(new long[] {22 * HOUR, 23 * HOUR, 24 * HOUR, 25 * HOUR});
        assertThat(Comparison.of("X", daily(new double[] {7, 8}, 0, 24), bars(hourly))
                        .closes()
                        .closedValues())
                .containsExactly(Double.NaN, Double.NaN, 7, 7);
    }

    private static Candles daily(double[] closes, long... hours) {
        return Candles.ofLine(closes)
                .withTimes(LongStream.of(hours).map(hour -> hour * HOUR).toArray())
                .withInstrument(new Instrument("", Timeframe.parse("1d"), 1));
    }

    private static BarSeries bars(Candles candles) {
        Timeframe own = candles.instrument().timeframe();
        return new BarMerger(candles, own, own, null).shown();
    }
}
