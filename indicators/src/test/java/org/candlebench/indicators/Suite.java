package org.candlebench.indicators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;

/** What the tests over the whole catalogue share. */
public final class Suite {
    private static final Set<String> APPROXIMATE = Set.of("gopalakrishnan_range_index", "ad", "advance_decline_line");

    private Suite() {}

    public static List<Indicator<?>> indicators() {
        return Catalogue.all();
    }

    public static List<Indicator<?>> directional() {
        return Catalogue.all().stream()
                .filter(indicator -> indicator.direction().isPresent())
                .toList();
    }

    /** The CPU engines are always listed, so that a missing Vector API fails the tests. A real card joins them if there is one. */
    public static List<Engine> engines() {
        if (StandIn.isInUse()) {
            return List.of(Engine.CUDA);
        }
        return Engine.CUDA.status().available()
                ? List.of(Engine.SCALAR, Engine.SIMD, Engine.CUDA)
                : List.of(Engine.SCALAR, Engine.SIMD);
    }

    /** Random settings whose windows are at most {@code longest} bars. */
    public static Indicator<?> randomised(Indicator<?> indicator, SplittableRandom random, int longest) {
        Indicator<?> result = indicator;
        for (Parameter<?> parameter : indicator.description().parameters()) {
            result = result.withText(parameter, randomValue(parameter, random, longest));
        }
        return result;
    }

    /** Random settings, with up to three values for each of about three parameters. */
    public static Grid<?> randomGrid(Indicator<?> indicator, SplittableRandom random, int longest) {
        Grid<?> grid = randomised(indicator, random, longest).grid();
        List<Parameter<?>> parameters = indicator.description().parameters();
        for (Parameter<?> parameter : parameters) {
            if (random.nextInt(parameters.size()) < 3 && grid.size() < 20) {
                grid = grid.vary(
                        parameter,
                        Stream.generate(() -> randomValue(parameter, random, longest))
                                .limit(random.nextInt(2, 4))
                                .collect(Collectors.joining(",")));
            }
        }
        return grid;
    }

    public static boolean runs(Indicator<?> indicator, Candles candles) {
        try {
            new DataCheck(candles).require(indicator);
            return true;
        } catch (IndicatorException refused) {
            return false;
        }
    }

    public static double[][] streamed(Indicator<?> indicator, Candles candles) {
        List<Output> outputs = indicator.description().outputs();
        double[][] series = new double[outputs.size()][candles.size()];
        IndicatorStream stream = indicator.stream();
        for (int bar = 0; bar < candles.size(); bar++) {
            Reading reading = stream.update(candles.bar(bar));
            for (Output output : outputs) {
                series[output.index()][bar] = reading.get(output);
            }
        }
        return series;
    }

    /** Bit for bit, but for the logarithm and the two cumulative lines. */
    public static void assertAgrees(Indicator<?> indicator, Outputs actual, double[][] expected, String context) {
        boolean exact = actual.engine() == Engine.SCALAR
                || !APPROXIMATE.contains(indicator.description().name());
        for (Output output : indicator.description().outputs()) {
            assertClose(
                    actual.get(output),
                    expected[output.index()],
                    exact ? 0 : 1e-10,
                    indicator + " " + output + " on " + actual.engine() + " " + context);
        }
    }

    /** Within a share of the largest expected magnitude; a share of 0 asks for the same bits. */
    public static void assertClose(double[] actual, double[] expected, double share, String context) {
        assertThat(actual).as(context).hasSameSizeAs(expected);
        double slack = share
                * Arrays.stream(expected)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        for (int i = 0; i < expected.length; i++) {
            if (Double.compare(actual[i], expected[i]) != 0
                    && !(share > 0 && Math.abs(actual[i] - expected[i]) <= slack)) {
                throw new AssertionError(context + ": at " + i + " is " + actual[i] + ", expected " + expected[i]);
            }
        }
    }

    private static String randomValue(Parameter<?> parameter, SplittableRandom random, int longest) {
        if (!parameter.choices().isEmpty()) {
            return parameter
                    .choices()
                    .get(random.nextInt(parameter.choices().size()))
                    .toString();
        }
        if (parameter.isWhole() && !parameter.isLevel()) {
            int least = parameter.allowed().contains("from 2") ? 2 : 1;
            return Integer.toString(
                    Math.max(least, 1 + random.nextInt(random.nextInt(3) == 0 ? Math.min(4, longest) : longest)));
        }
        return Double.toString(
                parameter.usualRange().get(random.nextInt(parameter.usualRange().size())));
    }
}
