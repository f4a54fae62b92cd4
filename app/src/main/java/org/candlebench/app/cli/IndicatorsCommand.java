package org.candlebench.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.candlebench.app.output.Csv;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.candles.Field;
import picocli.CommandLine.Command;

@Command(description = "Lists the indicators: a row for each input, parameter and output.")
final class IndicatorsCommand implements Callable<Integer> {
    private final Streams streams;

    IndicatorsCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        streams.print(csv -> {
            csv.header(Stream.of("indicator", "kind", "name", "default", "allowed", "description"));
            for (Indicator<?> indicator : Catalogue.all()) {
                print(indicator, csv);
            }
        });
        return 0;
    }

    private static void print(Indicator<?> indicator, Csv csv) throws IOException {
        Description about = indicator.description();
        String sweeps = indicator.direction().isPresent()
                ? " Sweeps can score it."
                : " It has no direction, so sweeps cannot score it.";
        csv.plain(about.name())
                .plain("indicator")
                .plain(about.title())
                .plain("")
                .plain("")
                .text(about.summary() + sweeps)
                .endRow();
        for (String alias : about.aliases()) {
            csv.plain(about.name())
                    .plain("alias")
                    .plain(alias)
                    .plain("")
                    .plain("")
                    .plain("")
                    .endRow();
        }
        for (Field input : about.inputs()) {
            csv.plain(about.name())
                    .plain("input")
                    .plain(input)
                    .plain("")
                    .plain("")
                    .plain("")
                    .endRow();
        }
        for (Parameter<?> parameter : about.parameters()) {
            csv.plain(about.name())
                    .plain("parameter")
                    .plain(parameter)
                    .plain(indicator.text(parameter))
                    .text(parameter.allowed())
                    .text(parameter.explanation())
                    .endRow();
        }
        for (Output output : about.outputs()) {
            csv.plain(about.name())
                    .plain("output")
                    .plain(output)
                    .plain("")
                    .plain("")
                    .text(output.label())
                    .endRow();
        }
    }
}
