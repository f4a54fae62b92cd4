package org.candlebench.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.candlebench.app.output.Csv;
import org.candlebench.app.workspace.Indicators;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the indicators: a row for each input, parameter and output.")
final class IndicatorsCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "INDICATOR", description = "Names or .pine files. Default: all that have a name.")
    private List<String> names = List.of();

    IndicatorsCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        List<Indicator<?>> listed = names.isEmpty()
                ? Indicators.all()
                : names.stream()
                        .<Indicator<?>>map(name -> IndicatorWords.named(name, streams))
                        .toList();
        streams.print(csv -> {
            csv.header(Stream.of("indicator", "kind", "name", "default", "allowed", "description"));
            for (Indicator<?> indicator : listed) {
                print(indicator, csv);
            }
        });
        return 0;
    }

    private static void print(Indicator<?> indicator, Csv csv) throws IOException {
        Description about = indicator.description();
        String sweeps = Sweep.canScore(indicator)
                ? " Sweeps can score it."
                : " It has no direction, so sweeps cannot score it.";
        csv.name(about.name())
                .plain("indicator")
                .name(about.title())
                .plain("")
                .plain("")
                .text(about.summary() + sweeps)
                .endRow();
        for (String alias : about.aliases()) {
            csv.name(about.name())
                    .plain("alias")
                    .plain(alias)
                    .plain("")
                    .plain("")
                    .plain("")
                    .endRow();
        }
        for (Field input : about.inputs()) {
            csv.name(about.name())
                    .plain("input")
                    .plain(input)
                    .plain("")
                    .plain("")
                    .plain("")
                    .endRow();
        }
        for (Parameter<?> parameter : about.parameters()) {
            csv.name(about.name())
                    .plain("parameter")
                    .name(parameter)
                    .name(indicator.text(parameter))
                    .text(parameter.allowed())
                    .text(parameter.explanation())
                    .endRow();
        }
        for (Output output : about.outputs()) {
            csv.name(about.name())
                    .plain("output")
                    .name(output)
                    .plain("")
                    .plain("")
                    .text(output.label())
                    .endRow();
        }
    }
}
