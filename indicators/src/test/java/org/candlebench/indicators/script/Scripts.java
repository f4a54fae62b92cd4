package org.candlebench.indicators.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorStream;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Progress;
import org.junit.jupiter.params.provider.Arguments;

/** Small scripts and the bars to run them on. */
final class Scripts {

    static final long START = Instant.parse("2024-01-01T00:00:00Z").toEpochMilli();

    /** Ninety simulated hours from a Monday's midnight. */
    static final Candles HOURLY = hourly(lines("hourly.csv")
            .map(line ->
                    Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new));

    private Scripts() {}

    /** A study whose lines are separated by " ; ", and which plots x. */
    static Script plotting(int version, String lines) {
        return Script.compile(
                "test.pine",
                "//@version=" + version + "\n" + (version == 4 ? "study" : "indicator") + "(\"Test\")\n"
                        + lines.replace(" ; ", "\n") + "\nplot(x, \"x\")\n");
    }

    static double[] x(Script script, Candles candles) {
        return script.indicator()
                .compute(candles)
                .get(script.indicator().description().output("x"));
    }

    /** Bars as open, high, low, close and volume. */
    static Candles hourly(double[]... bars) {
        IntFunction<double[]> column =
                field -> Stream.of(bars).mapToDouble(bar -> bar[field]).toArray();
        return Candles.of(column.apply(0), column.apply(1), column.apply(2), column.apply(3), column.apply(4))
                .withTimes(LongStream.range(0, bars.length)
                        .map(bar -> START + bar * 3_600_000)
                        .toArray());
    }

    static Stream<String> lines(String resource) {
        try (InputStream in = Scripts.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** A table's rows, whose cells are separated by " | ". */
    static Stream<Arguments> table(String resource) {
        return lines(resource).map(line -> Arguments.of((Object[]) line.split(" \\| ")));
    }

    /** A stream gives the values of a single run, whatever is peeked at in between. */
    static void assertStreamsAlike(Indicator<?> indicator, Candles candles) {
        Outputs whole = indicator.compute(
                candles, Engine.AUTO, indicator.description().series().toArray(Output[]::new));
        IndicatorStream stream = indicator.stream(candles, Progress.NONE);
        // A peek's count of fills leaves out those at the close, on purpose.
        Output fills = Script.of(indicator).flatMap(Script::fills).orElse(null);
        List<Output> series = indicator.description().series().stream()
                .filter(output -> output != fills)
                .toList();
        for (int bar = 0; bar < candles.size(); bar++) {
            int at = bar;
            double[] expected =
                    series.stream().mapToDouble(output -> whole.get(output)[at]).toArray();
            stream.peek(candles.open()[bar], 2 * candles.high()[bar], candles.low()[bar] / 2, candles.high()[bar], 1);
            Reading peeked = stream.peek(candles.bar(bar));
            assertThat(series.stream().mapToDouble(peeked::get).toArray())
                    .as("the peek at bar %d", bar)
                    .isEqualTo(expected);
            Reading closed = stream.update(candles, bar);
            assertThat(series.stream().mapToDouble(closed::get).toArray())
                    .as("bar %d", bar)
                    .isEqualTo(expected);
        }
    }
}
