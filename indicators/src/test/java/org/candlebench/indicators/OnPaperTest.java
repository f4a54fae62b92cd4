package org.candlebench.indicators;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import org.candlebench.indicators.ad.AccumulationDistribution;
import org.candlebench.indicators.advancedecline.AdvanceDeclineLine;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.dailyfactor.DailyFactor;
import org.candlebench.indicators.fvg.FvgPositioningAverage;
import org.candlebench.indicators.gapo.GopalakrishnanRangeIndex;
import org.candlebench.indicators.stochasticdistance.StochasticDistance;
import org.junit.jupiter.api.Test;

/** Cases small enough to work out on paper. */
class OnPaperTest {

    @Test
    void aBullishGapIsKeptForItsLookback() {
        // The third low, 14, clears the first high, 11, by more than the mean range of 7/3.
        FvgPositioningAverage.Result result = FvgPositioningAverage.defaults()
                .withLookback(3)
                .compute(
                        of(10, 11, 14, 14, 14), of(11, 15, 16, 15, 15), of(10, 11, 14, 13, 13), of(11, 14, 16, 14, 14));
        check(result.bullAverage(), NaN, NaN, 11, 11, NaN);
        check(result.bullMid(), NaN, NaN, 15, 14, NaN);
        check(result.bearAverage(), NaN, NaN, NaN, NaN, NaN);
    }

    @Test
    void aStreamShowsTheGapsItKeeps() {
        IndicatorStream stream = FvgPositioningAverage.defaults().stream();
        stream.update(10, 11, 10, 11, 0);
        stream.update(11, 15, 11, 14, 0);
        stream.update(14, 16, 14, 16, 0);
        assertThat(stream.zones()).containsExactly(new Zone(0, 11, 14, true));
    }

    @Test
    void bullsVBearsScalesEachLegInItsWindow() {
        // A period of 3 moves the EMA half way: 10, 11, 10.
        BullsVBears.Result result =
                BullsVBears.defaults().withPeriod(3).compute(of(11, 14, 12), of(9, 11, 8), of(10, 12, 9));
        check(result.ma(), 10, 11, 10);
        check(result.bull(), 1, 3, 2);
        check(result.bear(), 1, 0, 2);
        check(result.value(), NaN, 100, -50);
        check(result.bullishSignal(), NaN, 1, 0);
        check(result.zeroCrossDown(), NaN, 0, 1);
    }

    @Test
    void theWeightedAverageLeansOnTheNewest() {
        double[] close = of(6, 12, 18, 6);
        check(
                BullsVBears.defaults()
                        .withPeriod(3)
                        .withMaType(BullsVBears.Average.WMA)
                        .compute(close, close, close)
                        .ma(),
                NaN,
                NaN,
                14,
                11);
    }

    @Test
    void stochasticDistanceSignsTheSizeOfAMove() {
        // The moves are +1, +2, -4 and +1.
        StochasticDistance.Result result = StochasticDistance.defaults()
                .withLookbackLength(2)
                .withLength1(1)
                .compute(of(10, 11, 13, 9, 10));
        check(result.oscillator(), NaN, NaN, 100, 0, 0);
        check(result.signal(), NaN, NaN, 0, -1, 0);
    }

    @Test
    void dailyFactorReadsThePreviousBar() {
        DailyFactor.Result result =
                DailyFactor.defaults().compute(of(10, 25, 5), of(15, 26, 7), of(10, 22, 4), of(15, 24, 6));
        check(result.value(), 0, 1, 0.25);
        check(result.ema(), 15, 16.2, 14.84);
        check(result.signal(), 0, 2, -1);
    }

    @Test
    void gapoIsTheLogarithmOfTheRange() {
        check(
                GopalakrishnanRangeIndex.defaults()
                        .withLength(2)
                        .compute(of(9, 10, 10, 10), of(2, 8, 10, 10))
                        .values(),
                NaN,
                3,
                1,
                NaN);
    }

    @Test
    void accumulationCarriesOnAfterAnInvalidBar() {
        check(
                AccumulationDistribution.defaults()
                        .compute(of(12, 12, 5, 14), of(10, 10, 5, 10), of(12, NaN, 5, 11), of(100, 100, 100, 40))
                        .values(),
                100,
                NaN,
                100,
                80);
    }

    @Test
    void theAdvanceDeclineLineStartsAgainAfterABreak() {
        check(AdvanceDeclineLine.defaults().compute(of(5, -2, NaN, 4, 1)).values(), 5, 3, NaN, 4, 5);
    }

    private static double[] of(double... values) {
        return values;
    }

    private static void check(double[] actual, double... expected) {
        Suite.assertClose(actual, expected, 1e-14, "values");
    }
}
