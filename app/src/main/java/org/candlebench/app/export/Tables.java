package org.candlebench.app.export;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.candlebench.app.market.Moment;
import org.candlebench.app.output.Csv;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;

/** The tables that the commands print. Scripts rely on their columns. */
public final class Tables {
    private Tables() {}

    public static void candles(Candles candles, Csv csv) throws IOException {
        series(candles, List.of(Field.values()), candles::column, csv);
    }

    /** The time, then a column for each name. */
    public static <N> void series(Candles candles, List<N> names, Function<N, double[]> values, Csv csv)
            throws IOException {
        csv.header(Stream.concat(Stream.of("time"), names.stream()));
        List<double[]> columns = names.stream().map(values).toList();
        for (int bar = 0; bar < candles.size(); bar++) {
            csv.plain(Moment.of(candles, bar));
            for (double[] column : columns) {
                csv.add(column[bar]);
            }
            csv.endRow();
        }
    }

    /** {@code simulated} adds a last column to say that the scores rest on simulated bars. */
    public static void scores(Scores scores, boolean simulated, Csv csv) throws IOException {
        List<Parameter<?>> parameters = scores.grid().base().description().parameters();
        parameters.forEach(csv::plain);
        Stream.of("", "holdout_").forEach(part -> Stream.of(Score.values()).forEach(score -> csv.plain(part + score)));
        csv.header(simulated ? Stream.of("simulated") : Stream.of());
        for (int cell = 0; cell < scores.grid().size(); cell++) {
            Indicator<?> combination = scores.grid().combination(cell);
            parameters.forEach(parameter -> csv.plain(combination.text(parameter)));
            for (Part part : Part.values()) {
                for (Score score : Score.values()) {
                    csv.add(scores.get(cell, part, score));
                }
            }
            (simulated ? csv.add(1) : csv).endRow();
        }
    }
}
