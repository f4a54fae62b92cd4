package org.candlebench.app.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.Assessment;
import org.candlebench.indicators.sweep.Part;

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
        };
        double correlation = assessment.rankCorrelation();
        String agreement = Double.isNaN(correlation)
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
        return Texts.of(
                "verdict.evidence",
                Formats.fixed(assessment.rankCorrelation(), 2),
                Formats.percent(assessment.holdOutConfidence(), 0),
                Formats.percent(assessment.deflatedSharpe(), 0));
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
        return Formats.score(AccountScore.NET_PROFIT, assessment.account().get(part, AccountScore.NET_PROFIT));
    }
}
