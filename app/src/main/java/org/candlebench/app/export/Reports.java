package org.candlebench.app.export;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.app.output.Csv;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.ChartData;
import org.candlebench.app.session.Signal;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.sweep.Account;

/** The tables that the window exports. Where any bar is simulated, a last column says which rows rest on such bars. */
public final class Reports {
    private static final String SIMULATED = "simulated";

    private Reports() {}

    /** The closed bars with every output of the visible studies. A study that cannot run has empty columns. */
    public static void candles(ChartData data, List<Study> studies, Csv csv) throws IOException {
        Candles candles = data.bars().closedCandles();
        Map<String, double[]> columns = new LinkedHashMap<>();
        Stream.of(Field.values()).forEach(field -> columns.put(field.toString(), candles.column(field)));
        Map<String, Integer> seen = new HashMap<>();
        for (Study study : studies.stream().filter(Study::visible).toList()) {
            Description about = study.indicator().description();
            int copy = seen.merge(about.name(), 1, Integer::sum);
            Function<Output, double[]> values = outputs(study.indicator(), candles);
            about.outputs()
                    .forEach(output -> columns.put(
                            about.name() + (copy > 1 ? "_" + copy : "") + "." + output, values.apply(output)));
        }
        if (data.firstSimulated() < candles.size()) {
            columns.put(
                    SIMULATED,
                    IntStream.range(0, candles.size())
                            .mapToDouble(bar -> bar >= data.firstSimulated() ? 1 : 0)
                            .toArray());
        }
        Tables.series(candles, List.copyOf(columns.keySet()), name -> Objects.requireNonNull(columns.get(name)), csv);
    }

    /** An open trade has the last bar and close as its exit. A trade's part is the one in which it ends. */
    public static void trades(
            String source, BarSeries bars, List<Account.Trade> trades, int holdOutStart, int firstSimulated, Csv csv)
            throws IOException {
        boolean marked = firstSimulated < bars.closed();
        csv.header(Stream.concat(
                Stream.of(
                        "source",
                        "side",
                        "entry_time",
                        "entry_price",
                        "exit_time",
                        "exit_price",
                        "return",
                        "part",
                        "still_open",
                        "quantity",
                        "profit"),
                Stream.of(SIMULATED).filter(name -> marked)));
        for (Account.Trade trade : trades) {
            int exit = trade.isOpen() ? bars.closed() - 1 : trade.exit();
            csv.text(source)
                    .plain(trade.side() > 0 ? "long" : "short")
                    .plain(bars.moment(trade.entry()))
                    .add(trade.entryPrice())
                    .plain(bars.moment(exit))
                    .add(trade.isOpen() ? bars.track(Field.CLOSE).get(exit) : trade.exitPrice())
                    .add(trade.gain())
                    .plain(exit < holdOutStart ? "tuning" : "holdout")
                    .add(trade.isOpen() ? 1 : 0)
                    .add(trade.quantity())
                    .add(trade.profit());
            if (marked) {
                csv.add(exit >= firstSimulated ? 1 : 0);
            }
            csv.endRow();
        }
    }

    /** Oldest first. */
    public static void signals(String source, List<Signal> newestFirst, Csv csv) throws IOException {
        csv.header(Stream.of("source", "time", "study", "signal", "price", SIMULATED));
        for (int i = newestFirst.size() - 1; i >= 0; i--) {
            Signal signal = newestFirst.get(i);
            csv.text(source)
                    .plain(signal.moment())
                    .text(signal.study())
                    .text(signal.name())
                    .add(signal.price())
                    .add(signal.simulated() ? 1 : 0)
                    .endRow();
        }
    }

    private static Function<Output, double[]> outputs(Indicator<?> indicator, Candles candles) {
        try {
            return indicator.compute(candles)::get;
        } catch (IndicatorException cannotRun) {
            if (cannotRun.kind() == IndicatorException.Kind.TOO_LARGE) {
                throw cannotRun;
            }
            double[] empty = DoubleStream.generate(() -> Double.NaN)
                    .limit(candles.size())
                    .toArray();
            return output -> empty;
        }
    }
}
