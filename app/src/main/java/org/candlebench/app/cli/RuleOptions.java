package org.candlebench.app.cli;

import org.candlebench.indicators.sweep.TradingRule;
import picocli.CommandLine.Option;

/** The options that give the terms of trading. */
final class RuleOptions {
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

    TradingRule rule() {
        return Failure.checkingCall(() -> TradingRule.defaults()
                .withFeeBps(feeBps)
                .withHoldOutPercent(holdOut)
                .withFade(fade)
                .withLongOnly(longOnly));
    }
}
