package org.candlebench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptCommandsTest {

    private static final String BARS =
            "time,open,high,low,close\n2024-01-01,1,2,1,2\n2024-01-02,2,4,2,4\n2024-01-03,4,9,4,9\n";

    @TempDir
    Path folder;

    @Test
    void aScriptsInputsAreParametersAndItsPlotsAreColumnsThatStayText() throws IOException {
        String script = script("my.pine", "n = input.int(1)\nplot(ta.sma(close, n), \"=Mean, of n\")\nplot(high)");
        for (List<String> more : List.of(List.<String>of(), List.of("--stream"))) {
            Outcome outcome = Outcome.withInput(
                    BARS,
                    Stream.concat(Stream.of("compute", script, "-", "n=2"), more.stream())
                            .toArray(String[]::new));
            assertThat(outcome.header()).isEqualTo("time,\"'=Mean, of n\",Plot");
            assertThat(outcome.rows()).extracting(row -> row.get(1)).containsExactly("", "3", "6.5");
        }
    }

    @Test
    void aClassicStudyHasAName() throws IOException {
        assertThat(Outcome.withInput(BARS, "compute", "moving_average", "-", "length=2", "type=wma")
                        .rows()
                        .get(2)
                        .get("ma"))
                .startsWith("7.3333");
        assertThat(Outcome.of("indicators").out()).contains("\nrsi,parameter,length,14,");
    }

    @Test
    void anErrorStartsWithItsPlace() throws IOException {
        String script = script("bad.pine", "plot(clsoe)");
        Outcome outcome = Outcome.withInput(BARS, "compute", script, "-");
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.err()).startsWith(script + ":3:6: ").contains("clsoe");
    }

    @Test
    void checkGivesARowForEachScript() throws IOException {
        String good = script("good.pine", "plot(close)");
        Outcome outcome = Outcome.of(
                "check",
                good,
                script("bad.pine", "\nimport a/b/1"),
                folder.resolve("gone.pine").toString());
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.header()).isEqualTo("file,runs,line,column,message");
        assertThat(outcome.rows())
                .extracting(row -> row.get("runs") + row.get("line"))
                .containsExactly("yes", "no4", "no");
        assertThat(Outcome.of("check", good).exit()).isZero();
    }

    @Test
    void aStrategyIsBacktestedOnItsOwnTermsOrOnThoseGiven() throws IOException {
        String script = Files.writeString(folder.resolve("s.pine"), """
   //@version=6
   strategy("T")
   ticks = input.int(2)
   strategy.entry("L", strategy.long, 10)
   strategy.exit("X", "L", profit = ticks)
   """).toString();
        Outcome own = Outcome.withInput(BARS, "backtest", script, "-", "--tick", "0.5");
        assertThat(own.rows().get(0).toList()).containsSubsequence("long", "2", "3", "10", "10", "0.5");
        assertThat(own.err()).contains("sets no commission", "percentages are tiny");
        String larger = Files.writeString(
                        folder.resolve("t.pine"),
                        Files.readString(Path.of(script)).replace("\"T\"", "\"T\", initial_capital = 100"))
                .toString();
        assertThat(Outcome.withInput(BARS, "backtest", larger, "-").err())
                .contains("sets no commission")
                .doesNotContain("tiny");
        assertThat(Outcome.withInput(BARS, "backtest", script, "-", "--tick", "0.5", "--fee-bps", "1000")
                        .rows()
                        .get(0)
                        .get("profit"))
                .isEqualTo("5");
        Outcome swept = Outcome.withInput(BARS, "sweep", script, "-", "ticks=1,2", "--tick", "0.5");
        assertThat(swept.header()).startsWith("ticks,return,").endsWith("holdout_profit_factor");
        assertThat(swept.rows()).hasSize(2);
        assertThat(Outcome.withInput(BARS, "sweep", script, "-", "--engine", "cuda")
                        .err())
                .contains("cannot run a script");
        assertThat(Outcome.withInput(BARS, "sweep", script, "-", "--fade").exit())
                .isEqualTo(2);
    }

    private String script(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), "//@version=6\nindicator(\"T\")\n" + lines)
                .toString();
    }
}
