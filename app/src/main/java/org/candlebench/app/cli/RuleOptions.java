package org.candlebench.app.cli;

import java.util.Locale;
import org.candlebench.app.market.PriceStep;
import org.candlebench.app.output.Csv;
import org.candlebench.app.text.Formats;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.sweep.Basket;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give the terms of trading. */
final class RuleOptions {
    @Option(
            names = "--fee-bps",
            paramLabel = "X",
            description =
                    "The fee for each side of a trade, in basis points. Default: 5, or a script's own commission.")
    private @Nullable Double feeBps;

    @Option(
            names = "--fee-steps",
            paramLabel = "X",
            description = "The same in price steps, which are converted at the last close.")
    private @Nullable Double feeSteps;

    @Option(
            names = "--warm-up",
            paramLabel = "BARS|auto",
            description = "Take no position on the first so many bars; auto is the longest look-back. Default: 0.")
    private String warmUp = "0";

    @Option(names = "--fade", description = "Take the opposite of every position. Not for scripts.")
    private boolean fade;

    @Option(names = "--long-only", description = "Stay out in place of going short.")
    private boolean longOnly;

    /** As far as it is known without the bars. */
    TradingRule rule() {
        if (feeBps != null && feeSteps != null) {
            throw new Failure(Failure.WRONG_CALL, "The fee is given twice; keep --fee-bps or --fee-steps.");
        }
        if (feeSteps != null && !(feeSteps >= 0)) {
            throw new Failure(Failure.WRONG_CALL, "--fee-steps takes a number from 0 up, not " + feeSteps + ".");
        }
        if (!warmUp.matches("(?i)auto|[0-9]{1,9}")) {
            throw new Failure(Failure.WRONG_CALL, "--warm-up takes a number of bars or auto, not '" + warmUp + "'.");
        }
        return Failure.checkingCall(() -> TradingRule.defaults()
                .withFeeBps(feeBps == null ? TradingRule.defaults().feeBps() : feeBps)
                .withOwnCommission(feeBps == null && feeSteps == null)
                .withWarmUp(isAutomatic() ? 0 : Integer.parseInt(warmUp))
                .withFade(fade)
                .withLongOnly(longOnly));
    }

    /** Settles what depends on the bars, and says how. */
    TradingRule settle(TradingRule given, Grid<?> grid, Candles candles, Streams streams) {
        TradingRule rule = given;
        if (feeSteps != null) {
            PriceStep step = PriceStep.of(candles);
            rule = rule.withFeeBps(step.basisPoints(feeSteps));
            streams.err()
                    .println("The fee is " + Csv.number(feeSteps) + " price steps. "
                            + Formats.feeInSteps(step, rule.feeBps()));
        }
        if (isAutomatic()) {
            rule = rule.withWarmUp(Sweep.longestLookBack(grid, candles));
            streams.err().printf(Locale.ROOT, "The warm-up is %,d bars, the longest look-back.%n", rule.warmUp());
        }
        return rule;
    }

    TradingRule settle(TradingRule given, Grid<?> grid, Basket basket, Streams streams) {
        if (feeSteps != null) {
            throw new Failure(Failure.WRONG_CALL, "Each symbol has its own price step; give the fee with --fee-bps.");
        }
        return settle(given, grid, basket.calendar(), streams);
    }

    private boolean isAutomatic() {
        return warmUp.equalsIgnoreCase("auto");
    }
}
