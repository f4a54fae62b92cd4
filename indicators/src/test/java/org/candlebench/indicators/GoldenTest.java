package org.candlebench.indicators;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("engines")
@Tag("gpu")
@ExtendWith(StandIn.class)
class GoldenTest {
    private static final Path FOLDER = Path.of("src/test/resources/golden");

    static Stream<Arguments> cases() throws IOException {
        return Files.readAllLines(FOLDER.resolve("cases.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t")));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("cases")
    void matchesTheSeparateImplementation(String expectedFile, String command) throws IOException {
        List<String> words = List.of(command.split(" "));
        Indicator<?> indicator = Catalogue.find(words.get(1)).orElseThrow();
        Candles candles = candles(words.get(2));
        Grid<?> grid = indicator.grid();
        for (String word : words) {
            if (word.contains("=")) {
                grid = grid.vary(indicator.description().parameter(word.split("=")[0]), word.split("=")[1]);
            }
        }
        for (Engine engine : Suite.engines()) {
            if (words.get(0).equals("compute")) {
                Outputs outputs = grid.base().compute(candles, engine);
                for (Output output : indicator.description().outputs()) {
                    Suite.assertClose(
                            outputs.get(output), numbers(expectedFile, output.name()), 1e-9, output + " on " + engine);
                }
            } else {
                Scores scores = Sweep.of(grid, candles, rule(words)).run(Execution.on(engine));
                for (Score score : Score.values()) {
                    Suite.assertClose(
                            scores.all(Part.TUNING, score),
                            numbers(expectedFile, score.toString()),
                            1e-9,
                            score + " on " + engine);
                    Suite.assertClose(
                            scores.all(Part.HOLD_OUT, score),
                            numbers(expectedFile, "holdout_" + score),
                            1e-9,
                            "hold-out " + score + " on " + engine);
                }
            }
        }
    }

    private static TradingRule rule(List<String> words) {
        TradingRule rule =
                TradingRule.defaults().withFade(words.contains("--fade")).withLongOnly(words.contains("--long-only"));
        if (words.contains("--fee-bps")) {
            rule = rule.withFeeBps(Double.parseDouble(words.get(words.indexOf("--fee-bps") + 1)));
        }
        return words.contains("--holdout")
                ? rule.withHoldOutPercent(Double.parseDouble(words.get(words.indexOf("--holdout") + 1)))
                : rule;
    }

    private static Candles candles(String file) throws IOException {
        return Candles.of(
                        numbers(file, "open"),
                        numbers(file, "high"),
                        numbers(file, "low"),
                        numbers(file, "close"),
                        numbers(file, "volume"))
                .withTimes(cells(file, "time")
                        .mapToLong(time -> Instant.parse(time).toEpochMilli())
                        .toArray());
    }

    private static double[] numbers(String file, String column) throws IOException {
        return cells(file, column)
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    private static Stream<String> cells(String file, String column) throws IOException {
        List<String> lines = Files.readAllLines(FOLDER.resolve(file));
        int index = List.of(lines.get(0).split(",")).indexOf(column);
        return lines.stream().skip(1).map(line -> line.split(",", -1)[index]);
    }
}
