package org.candlebench.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.candlebench.indicators.IndicatorException.Kind;
import org.candlebench.indicators.ad.AccumulationDistribution;
import org.candlebench.indicators.advancedecline.AdvanceDeclineLine;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.dailyfactor.DailyFactor;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.fvg.FvgPositioningAverage;
import org.candlebench.indicators.gapo.GopalakrishnanRangeIndex;
import org.candlebench.indicators.stochasticdistance.StochasticDistance;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
    private static final String ALL = "org.candlebench.indicators.Suite#indicators";
    private static final Candles BARS = Markets.PLAIN.candles(300, 1);

    @ParameterizedTest
    @MethodSource(ALL)
    void emptyInput(Indicator<?> indicator) {
        refused(() -> indicator.compute(Candles.ofLine(new double[0])), Kind.EMPTY_INPUT, "no bars");
        refused(() -> indicator.computeEach(List.of(), Execution.on(Engine.AUTO)), Kind.EMPTY_INPUT, "security");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void noValidBar(Indicator<?> indicator) {
        Candles blank = Candles.ofLine(
                DoubleStream.generate(() -> Double.NaN).limit(300).toArray());
        refused(() -> indicator.compute(blank), Kind.NO_VALID_BAR, "no bar has any");
        refused(
                () -> indicator.computeEach(List.of(blank, blank), Execution.on(Engine.AUTO)),
                Kind.NO_VALID_BAR,
                "no bar has any");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void wrongOutputLength(Indicator<?> indicator) {
        Output output = indicator.description().outputs().get(0);
        refused(
                () -> indicator.computeInto(BARS, Engine.AUTO, Map.of(output, new double[299])),
                Kind.WRONG_OUTPUT_LENGTH,
                output.name(),
                "299",
                "300");
        refused(
                () -> indicator.grid().computeInto(BARS, Execution.on(Engine.AUTO), Map.of(output, new double[2][300])),
                Kind.WRONG_OUTPUT_LENGTH,
                "2 rows");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void everyParameterRefusesNonsenseAndSaysWhatItAllows(Indicator<?> indicator) {
        for (Parameter<?> parameter : indicator.description().parameters()) {
            for (String value : List.of("-1000", "NaN", "Infinity", "abc", "", "1e999999999")) {
                refused(
                        () -> indicator.withText(parameter, value),
                        Kind.BAD_PARAMETER,
                        parameter.name(),
                        value,
                        parameter.allowed());
            }
        }
        refused(() -> indicator.description().parameter("colour"), Kind.BAD_PARAMETER, "colour");
    }

    @ParameterizedTest
    @CsvSource({
        "fvg_positioning_average, lookback, 1, 0", "fvg_positioning_average, atr_multiplier, 0, -0.01",
                "fvg_positioning_average, lookback_type, FVG Count, gaps",
        "bulls_v_bears, period, 1, 1.5", "bulls_v_bears, period, 2147483647, 2147483648",
                "bulls_v_bears, raw_threshold_percentile, 80, 79.9",
        "bulls_v_bears, raw_threshold_percentile, 99, 99.1", "bulls_v_bears, threshold_level, 100, 100.5",
                "stochastic_distance, ob_level, 100, 101",
        "stochastic_distance, os_level, 0, 1", "daily_factor, threshold_level, 1, 1.01", "gapo, length, 2, 1"
    })
    void limitsAreInclusive(String name, String parameterName, String allowed, String beyond) {
        Indicator<?> indicator = Catalogue.find(name).orElseThrow();
        Parameter<?> parameter = indicator.description().parameter(parameterName);
        assertThat(indicator.withText(parameter, allowed).text(parameter))
                .isEqualToIgnoringCase(allowed.replace(' ', '_'));
        refused(() -> indicator.withText(parameter, beyond), Kind.BAD_PARAMETER, beyond);
    }

    @Test
    void lengthsThatDiffer() {
        refused(
                () -> GopalakrishnanRangeIndex.defaults().compute(new double[5], new double[6]),
                Kind.LENGTH_MISMATCH,
                "low has 6");
        refused(
                () -> AccumulationDistribution.defaults()
                        .computeEach(List.of(BARS, BARS.first(9)), Execution.on(Engine.AUTO)),
                Kind.LENGTH_MISMATCH,
                "300 and 9");
    }

    @Test
    void tooFewBars() {
        refused(() -> StochasticDistance.defaults().compute(BARS.first(211)), Kind.TOO_FEW_BARS, "212", "211");
        assertThat(StochasticDistance.defaults().compute(BARS.first(212)).oscillator()[211])
                .isFinite();
        Candles broken = Candles.ofLine(new double[] {1, 2, Double.NaN, 3, 4});
        refused(() -> FvgPositioningAverage.defaults().compute(broken), Kind.TOO_FEW_BARS, "3 valid bars in a row");
        refused(() -> GopalakrishnanRangeIndex.defaults().compute(broken), Kind.TOO_FEW_BARS, "5", "4");
        refused(
                () -> GopalakrishnanRangeIndex.defaults().withLength(301).compute(BARS),
                Kind.BAD_PARAMETER,
                "length",
                "300",
                "301");
    }

    @Test
    void missingVolumeIsNamed() {
        refused(
                () -> AccumulationDistribution.defaults().compute(Candles.ofLine(BARS.close())),
                Kind.NO_VALID_BAR,
                "needs volume");
    }

    @Test
    void levelsThatMeet() {
        StochasticDistance meeting =
                StochasticDistance.defaults().withObLevel(0).withOsLevel(0);
        refused(() -> meeting.compute(BARS), Kind.BAD_PARAMETER, "os_level", "ob_level");
        refused(meeting::stream, Kind.BAD_PARAMETER, "os_level");
    }

    @Test
    void membersOfAnotherIndicator() {
        refused(
                () -> BullsVBears.defaults().with(DailyFactor.THRESHOLD_LEVEL, 0.5),
                Kind.BAD_PARAMETER,
                "another indicator");
        refused(
                () -> BullsVBears.defaults().compute(BARS).get(DailyFactor.VALUE),
                Kind.BAD_PARAMETER,
                "another indicator");
        refused(
                () -> BullsVBears.defaults().stream().update(BARS, 0).get(DailyFactor.VALUE),
                Kind.BAD_PARAMETER,
                "another indicator");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5:1:1", "1:5:0", "1:5:-1", "1:5", "1:5:x", "1:2000000:1", "1:5:1e-999999999"})
    void badRange(String range) {
        refused(() -> BullsVBears.defaults().grid().vary(BullsVBears.PERIOD, range), Kind.BAD_RANGE, "period");
    }

    @Test
    void aRangeBeyondTheLimitsOrTooLarge() {
        Grid<?> grid = BullsVBears.defaults().grid();
        refused(() -> grid.vary(BullsVBears.THRESHOLD_LEVEL, 90, 110, 10), Kind.BAD_PARAMETER, "110");
        refused(() -> grid.vary(BullsVBears.PERIOD, 1, 3, 0.5), Kind.BAD_PARAMETER, "1.5");
        refused(
                () -> grid.vary(BullsVBears.PERIOD, 1, 1001, 1).vary(BullsVBears.NORMALIZED_BARS_BACK, 1, 1000, 1),
                Kind.BAD_RANGE,
                "1,001,000");
    }

    @Test
    void aBatchThatCannotFitIsRefusedWithItsSize() {
        Grid<?> grid = BullsVBears.defaults().grid().vary(BullsVBears.PERIOD, 1, 1_000_000, 1);
        refused(() -> grid.compute(Candles.ofLine(new double[1_000_000])), Kind.TOO_LARGE, "76,294,174 MB");
    }

    @Test
    void anOutputCannotBeAnInput() {
        double[] line = {1, 2, 3};
        Map<Output, double[]> inPlace = Map.of(AdvanceDeclineLine.VALUES, line);
        refused(
                () -> AdvanceDeclineLine.defaults().computeInto(Candles.ofLine(line), Engine.SIMD, inPlace),
                Kind.BAD_PARAMETER,
                "array of its own");
        Map<Output, double[][]> asRow = Map.of(AdvanceDeclineLine.VALUES, new double[][] {line});
        Execution simd = Execution.on(Engine.SIMD);
        refused(
                () -> AdvanceDeclineLine.defaults().grid().computeInto(Candles.ofLine(line), simd, asRow),
                Kind.BAD_PARAMETER,
                "array of its own");
        refused(
                () -> AdvanceDeclineLine.defaults().computeEachInto(List.of(Candles.ofLine(line)), simd, asRow),
                Kind.BAD_PARAMETER,
                "array of its own");
        assertThat(line).containsExactly(1, 2, 3);
    }

    @Test
    void scoresNeedTheOldestBarFirst() {
        Candles reversed =
                BARS.withTimes(LongStream.range(0, BARS.size()).map(bar -> -bar).toArray());
        refused(
                () -> Sweep.of(BullsVBears.defaults().grid(), reversed, TradingRule.defaults())
                        .run(),
                Kind.BAD_PARAMETER,
                "oldest first");
    }

    @Test
    void aWholeNumberBeyondAnIntNamesTheLimit() {
        refused(() -> BullsVBears.PERIOD.parse("3000000000"), Kind.BAD_PARAMETER, "2147483647");
    }

    @Test
    void scoresNeedADirection() {
        refused(
                () -> Sweep.of(GopalakrishnanRangeIndex.defaults().grid(), BARS, TradingRule.defaults()),
                Kind.NO_DIRECTION,
                "no direction");
    }

    private static void refused(Runnable call, Kind kind, String... words) {
        IndicatorException refusal = catchThrowableOfType(IndicatorException.class, call::run);
        assertThat(refusal).hasMessageContainingAll(words);
        assertThat(refusal.kind()).isEqualTo(kind);
    }
}
