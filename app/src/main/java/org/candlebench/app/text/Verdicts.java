package org.candlebench.app.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.Assessment;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Scores;

/** Puts a sweep's assessment into plain words, for the panel and the command alike. */
public final class Verdicts {
    private Verdicts() {}

    public static String headline(Assessment assessment) {
        return Texts.named("verdict", assessment.verdict());
    }

    public static String explanation(Assessment assessment) {

        String tuning = netProfit(assessment, Part.TUNING);
        String holdOut = netProfit(assessment, Part.HOLD_OUT);
        String outcome = switch (assessment.verdict()) {
            case HELD_UP -> Texts.of("verdict.why.held_up", tuning, holdOut);
            case UNPROVEN -> Texts.of("verdict.why.unproven", tuning, holdOut);
            case FAILED -> Texts.of("verdict.why.failed", tuning, holdOut);
            case NO_GAIN -> Texts.of("verdict.why.no_gain", tuning);
            case UNTESTED -> Texts.of("verdict.why.untested", tuning);
            case READS_FUTURE -> Texts.of("verdict.why.reads_future");
        };
        double correlation = assessment.rankCorrelation();
        String agreement = Double.isNaN(correlation) || assessment.verdict() == Assessment.Verdict.READS_FUTURE
                ? ""
                : " "
                        + (correlation >= 0.3
                                ? Texts.of("verdict.maps.agree")
                                : correlation > -0.3
                                        ? Texts.of("verdict.maps.unrelated")
                                        : Texts.of("verdict.maps.reversed"));
        return outcome + agreement;
    }

    public static String evidence(Assessment assessment) {
        return assessment.verdict() == Assessment.Verdict.READS_FUTURE
                ? ""
                : Texts.of(
                        "verdict.evidence",
                        Formats.fixed(assessment.rankCorrelation(), 2),
                        Formats.percent(assessment.holdOutConfidence(), 0),
                        Formats.percent(assessment.deflatedSharpe(), 0));
    }

    /** How many cells are empty, and why the first is. */
    public static Optional<String> failures(Scores scores) {
        int[] failed = IntStream.range(0, scores.grid().size())
                .filter(cell -> scores.failure(cell).isPresent())
                .toArray();
        return IntStream.of(failed)
                .boxed()
                .findFirst()
                .map(first -> Texts.of(
                        "verdict.failures",
                        failed.length,
                        cell(scores.grid(), first),
                        scores.failure(first).orElseThrow()));
    }

    /** What should be known of the best cell's run, or failing that of the first cell that ran. It runs a backtest. */
    public static List<String> notices(Scores scores, Optional<Assessment> assessment) {
        return assessment
                .map(found -> found.best().cell())
                .or(() -> IntStream.range(0, scores.grid().size())
                        .filter(cell -> scores.failure(cell).isEmpty())
                        .boxed()
                        .findFirst())
                .map(cell -> Backtest.of(scores.grid().combination(cell), scores.candles(), scores.rule())
                        .notices())
                .orElse(List.of());
    }

    /** The values that vary, as the command line takes them. */
    public static String cell(Grid<?> grid, int cell) {
        Indicator<?> indicator = grid.combination(cell);
        return grid.axes().isEmpty()
                ? Texts.of("verdict.only_cell")
                : grid.axes().stream()
                        .map(axis -> axis.parameter() + "=" + indicator.text(axis.parameter()))
                        .collect(Collectors.joining(" "));
    }

    /** What should make a user wary of a pick; empty if nothing. */
    public static String cautions(Assessment.Pick pick) {
        List<String> cautions = new ArrayList<>();
        if (pick.onEdge()) {
            cautions.add(Texts.of("verdict.on_edge"));
        }
        if (pick.fewTrades()) {
            cautions.add(Texts.of("verdict.few_trades", Assessment.ENOUGH_TRADES));
        }
        return String.join(", ", cautions);
    }

    private static String netProfit(Assessment assessment, Part part) {
        return Formats.score(AccountScore.NET_PROFIT, assessment.backtest().get(part, AccountScore.NET_PROFIT));
    }
}
