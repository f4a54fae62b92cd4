package org.candlebench.app.cli;

import org.candlebench.indicators.sweep.TradingRule;
import picocli.CommandLine.Option;

/** The option of the commands that score two parts. */
final class HoldOutOption {
    @Option(
            names = "--holdout",
            paramLabel = "PERCENT",
            description = "The share of the last bars that is scored apart. Default: 30.")
    private double percent = TradingRule.defaults().holdOutPercent();

    TradingRule applyTo(TradingRule rule) {
        return Failure.checkingCall(() -> rule.withHoldOutPercent(percent));
    }
}
