package org.candlebench.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.candlebench.app.export.Tables;
import org.candlebench.indicators.Batch;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.sweep.Basket;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prints an indicator's outputs for every combination of its parameters, with a row for each bar.")
final class BatchCommand implements Callable<Integer> {
    /** How many values are held at a time, unless one combination has more. */
    private static final int MOST_VALUES = 1 << 22;

    private final Streams streams;

    @Parameters(
            index = "0",
            paramLabel = "INDICATOR",
            description = "A .pine file, or a name from 'candlebench indicators'.")
    private String name = "";

    @Parameters(
            index = "1",
            paramLabel = "FILE|FOLDER",
            description = "A candle file, - for standard input, or a folder of files.")
    private Path file = Path.of("-");

    @Parameters(
            index = "2..*",
            paramLabel = "name=values",
            description = "One value, a list as a,b,c, or a range as start:end:step.")
    private List<String> settings = List.of();

    @Mixin
    private final EngineOptions engineOptions = new EngineOptions();

    @Mixin
    private final FileOptions fileOptions = new FileOptions();

    private boolean printed;
    private @Nullable IndicatorException firstRefusal;

    BatchCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Grid<?> grid = IndicatorWords.grid(name, settings, streams);
        Execution execution = engineOptions.execution();
        if (fileOptions.takesAll(file)) {
            Basket basket = fileOptions.readAll(file, streams);
            for (int symbol = 0; symbol < basket.size(); symbol++) {
                print(grid, basket.candles(symbol), Optional.of(basket.name(symbol)), execution);
            }
        } else {
            print(grid, fileOptions.read(file, streams), Optional.empty(), execution);
        }
        if (!printed) {
            throw Objects.requireNonNull(firstRefusal);
        }
        return 0;
    }

    /** Halves the first axis until a batch is small enough, which keeps the order of the rows. */
    private void print(Grid<?> grid, Candles candles, Optional<String> symbol, Execution execution) throws IOException {
        if (grid.size() > 1
                && (long) grid.size()
                                * candles.size()
                                * grid.base().description().outputs().size()
                        > MOST_VALUES) {
            for (Grid<?> half : halves(grid, grid.axes().get(0))) {
                print(half, candles, symbol, execution);
            }
            return;
        }
        Batch<?> batch;
        try {
            batch = grid.compute(
                    candles, execution, grid.base().description().outputs().toArray(Output[]::new));
        } catch (IndicatorException refused) {
            if (refused.kind() == IndicatorException.Kind.ENGINE_UNAVAILABLE) {
                throw refused;
            }
            leaveOut(
                    symbol,
                    grid.base() + (grid.size() > 1 ? " and the " + (grid.size() - 1) + " after it" : ""),
                    refused);
            return;
        }
        for (int row = 0; row < batch.rows(); row++) {
            Indicator<?> combination = batch.combination(row);
            if (batch.failure(row).isPresent()) {
                leaveOut(symbol, combination.toString(), batch.failure(row).orElseThrow());
            } else {
                Outputs outputs = batch.row(row);
                streams.print(csv -> Tables.batchRows(symbol, combination, candles, outputs, !printed, csv));
                printed = true;
            }
        }
    }

    private void leaveOut(Optional<String> symbol, String what, IndicatorException reason) {
        firstRefusal = firstRefusal == null ? reason : firstRefusal;
        streams.err()
                .println("Left out: " + what + symbol.map(each -> " on " + each).orElse("") + ". "
                        + reason.getMessage());
    }

    private static <T> List<Grid<?>> halves(Grid<?> grid, Grid.Axis<T> axis) {
        int middle = axis.size() / 2;
        return List.of(
                grid.vary(axis.parameter(), axis.values().subList(0, middle)),
                grid.vary(axis.parameter(), axis.values().subList(middle, axis.size())));
    }
}
