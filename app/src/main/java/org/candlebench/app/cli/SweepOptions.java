package org.candlebench.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Verdicts;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.Sweep;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that score a grid have in common. */
final class SweepOptions {
    @Parameters(
            index = "0",
            paramLabel = "STRATEGY",
            description = "A Pine strategy's file, or a name from 'candlebench indicators' that sweeps can score.")
    String name = "";

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "A candle file, or - for standard input. A sweep also takes a folder.")
    Path file = Path.of("-");

    @Parameters(
            index = "2..*",
            paramLabel = "name=values",
            description = "One value, a list as a,b,c, or a range as start:end:step.")
    List<String> settings = List.of();

    @Mixin
    final RuleOptions rule = new RuleOptions();

    @Option(
            names = "--rank",
            paramLabel = "SCORE",
            description =
                    "What to pick by: return, sharpe, trades, exposure, net_profit, max_drawdown, win_rate or profit_factor. Default: sharpe.")
    Metric ranking = Score.SHARPE;

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Mixin
    final FileOptions files = new FileOptions();

    /** Runs a sweep with a line of progress, and says how it went. */
    Scores run(Sweep sweep, Execution execution, Streams streams) {
        long start = System.nanoTime();
        Scores scores;
        try (ProgressLine progress = new ProgressLine("Sweeping", streams)) {
            scores = (ranking instanceof Score ? sweep : sweep.withAccount()).run(execution.withProgress(progress));
        }
        streams.err()
                .printf(
                        Locale.ROOT,
                        "Scored %,d %s over %s%,d bars on the %s engine in %s.%n",
                        scores.grid().size(),
                        scores.grid().size() == 1 ? "cell" : "cells",
                        scores.basket()
                                .map(basket -> basket.size() + (basket.size() == 1 ? " symbol and " : " symbols and "))
                                .orElse(""),
                        scores.candles().size(),
                        scores.engine(),
                        Formats.seconds((System.nanoTime() - start) / 1e9));
        scores.engineNote().ifPresent(streams.err()::println);
        scores.leftOut().forEach((symbol, reason) -> streams.err().println("Left out: " + symbol + ". " + reason));
        Verdicts.split(scores).ifPresent(streams.err()::println);
        Verdicts.failures(scores).ifPresent(streams.err()::println);
        return scores;
    }
}
