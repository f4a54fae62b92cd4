package org.candlebench.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.candlebench.app.export.Tables;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Verdicts;
import org.candlebench.app.ui.Display;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.sweep.Assessment;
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
            description = "One that has a direction; see 'candlebench indicators'.")
    private String name = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "A candle file, or - for standard input.")
    private Path file = Path.of("-");

    @Parameters(
            index = "2..*",
            paramLabel = "name=values",
            description = "One value, a list as a,b,c, or a range as start:end:step.")
    private List<String> settings = List.of();

    @Option(
            names = "--fee-bps",
            paramLabel = "X",
            description = "The fee for each side of a trade, in basis points. Default: 5.")
    private double feeBps = TradingRule.defaults().feeBps();

    @Option(
            names = "--holdout",
            paramLabel = "PERCENT",
            description = "The share of the last bars that is scored apart. Default: 30.")
    private double holdOut = TradingRule.defaults().holdOutPercent();

    @Option(names = "--fade", description = "Take the opposite of every position.")
    private boolean fade;

    @Option(names = "--long-only", description = "Stay out in place of going short.")
    private boolean longOnly;

    @Option(
            names = "--rank",
            paramLabel = "SCORE",
            description = "What to pick and draw by: ${COMPLETION-CANDIDATES}. Default: sharpe.")
    private Score ranking = Score.SHARPE;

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
        Grid<?> grid = IndicatorWords.grid(name, settings);
        TradingRule rule = Failure.checkingCall(() -> TradingRule.defaults()
                .withFeeBps(feeBps)
                .withHoldOutPercent(holdOut)
                .withFade(fade)
                .withLongOnly(longOnly));
        Execution execution = engineOptions.execution();
        if (grid.base().direction().isEmpty()) {
            throw new Failure(
                    Failure.WRONG_CALL,
                    grid.base().description().title()
                            + " gives no direction to trade in, so it has no score; see its timeline map in the window, or use 'candlebench compute'.");
        }
        PictureFile picture = png == null ? null : new PictureFile(png, file);
        Candles candles = fileOptions.read(file, streams);
        long start = System.nanoTime();
        Scores scores;
        try (ProgressLine progress = new ProgressLine("Sweeping", streams)) {
            scores = Sweep.of(grid, candles, rule).run(execution.withProgress(progress));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        streams.print(csv -> Tables.scores(scores, false, csv));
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
        assessment.ifPresentOrElse(
                this::report,
                () -> streams.err().println("No cell has a " + ranking + " score, so there is none to pick."));
        if (picture != null) {
            picture.write(Display.drawMaps(scores, ranking, assessment));
        }
        return 0;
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
