package org.candlebench.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.candlebench.app.export.Tables;
import org.candlebench.app.session.Screener;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.sweep.Basket;
import org.candlebench.indicators.sweep.TradingRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Prints each symbol's last close, and the position that a strategy decided there.")
final class ScanCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(
            index = "0",
            paramLabel = "STRATEGY",
            description = "A Pine strategy's file, or a name from 'candlebench indicators' that sweeps can score.")
    private String name = "";

    @Parameters(index = "1", paramLabel = "FOLDER", description = "A folder of candle files, or one file.")
    private Path folder = Path.of(".");

    @Parameters(index = "2..*", paramLabel = "name=value", description = "Parameters that differ from their defaults.")
    private List<String> settings = List.of();

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    ScanCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Indicator<?> strategy = IndicatorWords.indicator(name, settings, streams);
        TradingRule rule = ruleOptions.rule().withHoldOutPercent(0);
        IndicatorWords.requireTradable(strategy, rule);
        Basket basket = fileOptions.readAll(folder, streams);
        TradingRule settled = ruleOptions.settle(rule, strategy.grid(), basket, streams);
        List<Screener.Row> rows;
        try (ProgressLine progress = new ProgressLine("Scanning", streams)) {
            rows = Screener.rows(basket, Optional.of(strategy), settled, progress);
        }
        if (rows.stream().allMatch(row -> row.result().isEmpty())) {
            throw new Failure(
                    Failure.FAILED,
                    "It runs on no symbol. On " + rows.get(0).symbol() + ": "
                            + rows.get(0).problem());
        }
        rows.stream()
                .filter(row -> row.result().isEmpty())
                .forEach(row -> streams.err().println("Left out: " + row.symbol() + ". " + row.problem()));
        streams.print(csv -> Tables.scan(rows, csv));
        return 0;
    }
}
