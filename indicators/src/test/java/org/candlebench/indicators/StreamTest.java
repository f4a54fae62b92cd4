package org.candlebench.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.fvg.FvgPositioningAverage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StreamTest {
    private static final String ALL = "org.candlebench.indicators.Suite#indicators";

    @ParameterizedTest
    @MethodSource(ALL)
    void followsTheDefinitionOnHostileData(Indicator<?> defaults) {
        SplittableRandom random = new SplittableRandom(1);
        for (Markets market : Markets.values()) {
            for (int round = 0; round < 4; round++) {
                Indicator<?> indicator = Suite.randomised(defaults, random, 40);
                Candles candles = market.candles(1300, random.nextLong());
                if (Suite.runs(indicator, candles)) {
                    double[][] expected = Definitions.of(indicator, candles);
                    double[][] actual = Suite.streamed(indicator, candles);
                    for (Output output : indicator.description().outputs()) {
                        Suite.assertClose(
                                actual[output.index()],
                                expected[output.index()],
                                1e-12,
                                indicator + " " + output + " on " + market);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void peekGivesWhatUpdateWouldAndChangesNothing(Indicator<?> defaults) {
        SplittableRandom random = new SplittableRandom(2);
        for (Markets market : Markets.values()) {
            Indicator<?> indicator = Suite.randomised(defaults, random, 30);
            Candles candles = market.candles(1300, random.nextLong());
            Candles decoys = Markets.RIDDLED.candles(1300, random.nextLong());
            double[][] undisturbed = Suite.streamed(indicator, candles);
            double[][] peeked = new double[undisturbed.length][candles.size()];
            IndicatorStream stream = indicator.stream();
            for (int bar = 0; bar < candles.size(); bar++) {
                stream.peek(decoys.bar(bar));
                Reading reading = stream.peek(candles.bar(bar));
                for (Output output : indicator.description().outputs()) {
                    peeked[output.index()][bar] = reading.get(output);
                }
                stream.peek(decoys.bar(bar));
                stream.update(candles.bar(bar));
            }
            assertThat(Arrays.deepEquals(peeked, undisturbed))
                    .as("%s on %s", indicator, market)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void hasNoValueUntilItIsWarm(Indicator<?> defaults) {
        Indicator<?> indicator =
                defaults instanceof BullsVBears bulls ? bulls.withMaType(BullsVBears.Average.SMA) : defaults;
        Candles candles = Markets.PLAIN.candles(400, 3);
        Output first = indicator.description().outputs().get(0);
        IndicatorStream stream = indicator.stream();
        for (int bar = 0; bar < stream.warmUp(); bar++) {
            assertThat(stream.update(candles, bar).get(first)).isNaN();
            assertThat(stream.isWarm()).isFalse();
        }
        stream.update(candles, stream.warmUp());
        assertThat(stream.isWarm()).isTrue();
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void allocatesNothingPerBar(Indicator<?> defaults) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Candles candles = Markets.GAPS.candles(50_000, 4);
        SplittableRandom random = new SplittableRandom(4);
        for (int round = 0; round < 6; round++) {
            IndicatorStream stream = Suite.randomised(defaults, random, 300).stream();
            stream.update(candles, 0);
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int bar = 1; bar < candles.size(); bar++) {
                stream.update(candles, bar);
            }
            // One object on each bar would come to 800,000 bytes; the JVM itself takes a few now and then.
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8_000);
        }
    }

    @Test
    void runningSumsDoNotDriftOverTenMillionBars() {
        Candles swings = Markets.PLAIN.candles(5_000, 5);
        Candles tail = Markets.PLAIN.candles(3_000, 6);
        BullsVBears raw = BullsVBears.defaults()
                .withPeriod(50)
                .withCalculationMethod(BullsVBears.Method.RAW)
                .withRawRollingPeriod(1);
        Map<Indicator<?>, Output> sums = Map.of(
                raw.withMaType(BullsVBears.Average.SMA), BullsVBears.MA,
                raw.withMaType(BullsVBears.Average.WMA), BullsVBears.MA,
                FvgPositioningAverage.defaults()
                                .withLookbackType(FvgPositioningAverage.LookbackType.FVG_COUNT)
                                .withAtrMultiplier(0),
                        FvgPositioningAverage.BULL_AVERAGE);
        sums.forEach((indicator, output) -> {
            IndicatorStream stream = indicator.stream();
            for (int bar = 0; bar < 10_000_000; bar++) {
                Bar next = swings.bar(bar % swings.size());
                double scale = 1e7 + bar;
                stream.update(next.open() * scale, next.high() * scale, next.low() * scale, next.close() * scale, 0);
            }
            double last = Double.NaN;
            for (int bar = 0; bar < tail.size(); bar++) {
                last = stream.update(tail, bar).get(output);
            }
            assertThat(last)
                    .as("%s", indicator)
                    .isCloseTo(
                            Definitions.of(indicator, tail)[output.index()][tail.size() - 1], withinPercentage(1e-7));
        });
    }

    @Test
    void aWindowLongerThanAnyDataCostsNothing() {
        Candles candles = Markets.PLAIN.candles(70_000, 7);
        BullsVBears endless = BullsVBears.defaults()
                .withNormalizedBarsBack(Integer.MAX_VALUE)
                .withMaType(BullsVBears.Average.SMA)
                .withPeriod(69_000);
        double[][] expected = Suite.streamed(endless.withNormalizedBarsBack(70_000), candles);
        for (Engine engine : List.of(Engine.SCALAR, Engine.SIMD)) {
            Suite.assertAgrees(endless, endless.compute(candles, engine), expected, "");
        }
        assertThat(expected[BullsVBears.MA.index()][69_999])
                .isCloseTo(
                        Arrays.stream(candles.close(), 1_000, 70_000).average().orElseThrow(), withinPercentage(1e-10));
    }

    @Test
    void aVeryLongWindowTakesLittleMemoryOnSimd() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Candles candles = Markets.PLAIN.candles(600_000, 8);
        BullsVBears endless = BullsVBears.defaults().withNormalizedBarsBack(Integer.MAX_VALUE);
        double[] values = new double[candles.size()];
        long before = threads.getCurrentThreadAllocatedBytes();
        endless.computeInto(candles, Engine.SIMD, Map.of(BullsVBears.VALUE, values));
        // Tables for such a window would take over 30 MB.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10L << 20);
        assertThat(values).isEqualTo(endless.compute(candles, Engine.SCALAR).value());
    }
}
