package org.candlebench.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.candlebench.app.export.Tables;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Verdicts;
import org.candlebench.app.ui.Display;
import org.candlebench.app.workspace.Indicators;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.Assessment;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Scores every combination of an indicator's parameters, and says whether the best is more than luck.")
final class SweepCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(
            index = "0",
            paramLabel = "INDICATOR",
            description = "A Pine strategy's file, or a name from 'candlebench indicators' that sweeps can score.")
    private String name = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "A candle file, or - for standard input.")
    private Path file = Path.of("-");

    @Parameters(
            index = "2..*",
            paramLabel = "name=values",
            description = "One value, a list as a,b,c, or a range as start:end:step.")
    private List<String> settings = List.of();

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Option(
            names = "--rank",
            paramLabel = "SCORE",
            description =
                    "What to pick and draw by: return, sharpe, trades, exposure, net_profit, max_drawdown, win_rate or profit_factor. Default: sharpe.")
    private Metric ranking = Score.SHARPE;

    @Option(
            names = "--scores",
            paramLabel = "all|SCORE",
            split = ",",
            description = "Also print these of net_profit, max_drawdown, win_rate and profit_factor. They take longer.")
    private List<String> wanted = List.of();

    @Option(names = "--png", paramLabel = "FILE", description = "Also draw the tuning and hold-out maps.")
    private @Nullable Path png;

    @Mixin
    private final EngineOptions engineOptions = new EngineOptions();

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    SweepCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Grid<?> grid = IndicatorWords.grid(name, settings, streams);
        TradingRule rule = ruleOptions.rule();
        List<AccountScore> more = wanted.isEmpty() && Indicators.isStrategy(grid.base())
                ? List.of(AccountScore.values())
                : accountScores();
        Execution execution = engineOptions.execution();
        IndicatorWords.requireTradable(grid.base(), rule);
        PictureFile picture = png == null ? null : new PictureFile(png, file);
        Candles candles = fileOptions.read(file, streams);
        long start = System.nanoTime();
        Scores scores;
        try (ProgressLine progress = new ProgressLine("Sweeping", streams)) {
            Sweep sweep = Sweep.of(grid, candles, rule);
            scores = (more.isEmpty() && ranking instanceof Score ? sweep : sweep.withAccount())
                    .run(execution.withProgress(progress));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        streams.print(csv -> Tables.scores(scores, more, false, csv));
        streams.err()
                .printf(
                        Locale.ROOT,
                        "Scored %,d %s over %,d bars on the %s engine in %s.%n",
                        grid.size(),
                        grid.size() == 1 ? "cell" : "cells",
                        candles.size(),
                        scores.engine(),
                        Formats.seconds(seconds));
        scores.engineNote().ifPresent(streams.err()::println);
        Optional<Assessment> assessment = Assessment.of(scores, ranking);
        Verdicts.failures(scores).ifPresent(streams.err()::println);
        if (Indicators.isStrategy(grid.base())) {
            Verdicts.notices(scores, assessment).forEach(streams.err()::println);
        }
        assessment.ifPresentOrElse(
                this::report,
                () -> streams.err()
                        .println("No cell traded enough to be ranked by " + ranking + ", so there is none to pick."));
        if (picture != null) {
            picture.write(Display.drawMaps(scores, ranking, assessment));
        }
        return 0;
    }

    /** The columns come in one order, however they were asked for. */
    private List<AccountScore> accountScores() {
        List<Metric> named = wanted.stream()
                .flatMap(word -> word.equalsIgnoreCase("all") ? Metric.all().stream() : Stream.of(metric(word)))
                .toList();
        return Stream.of(AccountScore.values()).filter(named::contains).toList();
    }

    static Metric metric(String name) {
        return Metric.find(name)
                .orElseThrow(() -> new Failure(
                        Failure.WRONG_CALL,
                        "There is no score '" + name + "'; use one of "
                                + Metric.all().stream().map(Metric::toString).collect(Collectors.joining(", ")) + "."));
    }

    private void report(Assessment assessment) {
        report("Best cell", assessment.best(), assessment.scores());
        assessment.plateau().ifPresent(pick -> report("Plateau pick", pick, assessment.scores()));
        streams.err().println(Verdicts.headline(assessment) + ". " + Verdicts.explanation(assessment));
        streams.err().println(Verdicts.evidence(assessment));
    }

    private void report(String title, Assessment.Pick pick, Scores scores) {
        String cautions = Verdicts.cautions(pick);
        streams.err()
                .println(title + ": " + Verdicts.cell(scores.grid(), pick.cell()) + ", " + ranking + " "
                        + Formats.score(ranking, scores.get(pick.cell(), Part.TUNING, ranking)) + " in tuning and "
                        + Formats.score(ranking, scores.get(pick.cell(), Part.HOLD_OUT, ranking))
                                .replace(Formats.NONE, "none")
                        + " in the hold-out" + (cautions.isEmpty() ? "." : " (" + cautions + ")."));
    }
}
