package org.candlebench.app.cli;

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
            names = "--holdout",
            paramLabel = "PERCENT",
            description = "The share of the last bars that is scored apart. Default: 30.")
    private double holdOut = TradingRule.defaults().holdOutPercent();

    @Option(names = "--fade", description = "Take the opposite of every position. Not for scripts.")
    private boolean fade;

    @Option(names = "--long-only", description = "Stay out in place of going short.")
    private boolean longOnly;

    TradingRule rule() {
        return Failure.checkingCall(() -> TradingRule.defaults()
                .withFeeBps(feeBps == null ? TradingRule.defaults().feeBps() : feeBps)
                .withOwnCommission(feeBps == null)
                .withHoldOutPercent(holdOut)
                .withFade(fade)
                .withLongOnly(longOnly));
    }
}
