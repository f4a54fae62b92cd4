package org.candlebench.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.output.Csv;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.dailyfactor.DailyFactor;
import org.candlebench.indicators.sweep.TradingRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1 | '=1+1",
                "+A1 | '+A1",
                "-2 | '-2",
                "@SUM(A1) | '@SUM(A1)",
                "` =1` | `' =1`",
                "a;=1 | a;'=1",
                "say \"hi\", ok | say \"hi\", ok"
            })
    void aUsersTextNeverBecomesAFormula(String text, String cell) throws IOException {
        StringWriter out = new StringWriter();
        new Csv(out).text(text).add(-2).endRow();
        assertThat(CSVParser.parse(out.toString(), CSVFormat.RFC4180)
                        .getRecords()
                        .get(0)
                        .toList())
                .containsExactly(cell, "-2");
    }

    @Test
    void numbersReadBackToTheSameDouble() {
        assertThat(new Random(1)
                        .longs(20_000)
                        .mapToDouble(Double::longBitsToDouble)
                        .filter(Double::isFinite)
                        .allMatch(value -> Double.parseDouble(Csv.number(value)) == value))
                .isTrue();
        assertThat(DoubleStream.of(80, 0.00001234, 12345678.9, Double.NaN).mapToObj(Csv::number))
                .containsExactly("80", "0.00001234", "12345678.9", "");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs a POSIX shell")
    void aShellGivesTheCopiedCommandItsWordsUnchanged() throws IOException {
        String nasty = "it's $(echo x) `y`; \"z\" *";
        SweepSettings settings = SweepSettings.DEFAULT
                .withAxes(List.of(new SweepSettings.Axis("threshold_level", "0.1, 0.2")))
                .withRule(TradingRule.defaults().withFade(true));
        String command = SweepCommandLine.of(
                DailyFactor.defaults(),
                "daily_factor",
                settings,
                settings.rule(),
                DataSource.of(Path.of("/" + nasty), ReadOptions.AUTOMATIC.withSymbol("-" + nasty)),
                Optional.of(Timeframe.parse("1w")),
                false);
        Process shell = new ProcessBuilder("sh", "-c", "candlebench() { printf '%s\\n' \"$@\"; }; " + command).start();
        assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "sweep",
                        "daily_factor",
                        "/" + nasty,
                        "threshold_level=0.1, 0.2",
                        "--fee-bps=5",
                        "--holdout=30",
                        "--timeframe=1w",
                        "--symbol=-" + nasty,
                        "--fade");
    }
}
