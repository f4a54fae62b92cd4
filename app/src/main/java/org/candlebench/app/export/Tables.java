package org.candlebench.app.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.candlebench.app.market.Moment;
import org.candlebench.app.output.Csv;
import org.candlebench.app.session.Screener;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.sweep.Account;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.BasketScore;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.WalkForward;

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

    /**
     * The four released scores for both parts, then those of {@code more}, and then a basket's own.
     *
     * @param simulated adds a last column to say that the scores rest on simulated bars
     */
    public static void scores(Scores scores, List<AccountScore> more, boolean simulated, Csv csv) throws IOException {
        record Column(Part part, Metric metric) {}
        List<Column> columns = Stream.<List<? extends Metric>>of(List.of(Score.values()), more)
                .flatMap(group -> Stream.of(Part.values())
                        .flatMap(part -> group.stream().map(metric -> new Column(part, metric))))
                .collect(Collectors.toCollection(ArrayList::new));
        if (scores.basket().isPresent()) {
            columns.addAll(List.of(
                    new Column(Part.TUNING, BasketScore.SYMBOLS),
                    new Column(Part.TUNING, BasketScore.SHARE_GAINING),
                    new Column(Part.HOLD_OUT, BasketScore.SHARE_GAINING)));
        }
        List<Parameter<?>> parameters = scores.grid().base().description().parameters();
        parameters.forEach(csv::name);
        columns.forEach(column -> csv.plain((column.part() == Part.TUNING ? "" : "holdout_") + column.metric()));
        csv.header(simulated ? Stream.of("simulated") : Stream.of());
        for (int cell = 0; cell < scores.grid().size(); cell++) {
            Indicator<?> combination = scores.grid().combination(cell);
            parameters.forEach(parameter -> csv.name(combination.text(parameter)));
            for (Column column : columns) {
                csv.add(scores.get(cell, column.part(), column.metric()));
            }
            (simulated ? csv.add(1) : csv).endRow();
        }
    }

    public static void folds(WalkForward walk, Csv csv) throws IOException {
        Grid<?> grid = walk.scores().grid();
        Candles candles = walk.scores().candles();
        List<Parameter<?>> parameters = grid.base().description().parameters();
        parameters.forEach(csv.plain("from").plain("to")::name);
        csv.header(Stream.concat(Stream.of("train_sharpe"), Stream.of(Score.values())));
        for (WalkForward.Fold fold : walk.folds()) {
            csv.plain(Moment.of(candles, fold.from())).plain(Moment.of(candles, fold.to() - 1));
            Optional<Indicator<?>> pick = fold.cell().stream()
                    .<Indicator<?>>mapToObj(grid::combination)
                    .findFirst();
            parameters.forEach(
                    parameter -> csv.name(pick.map(cell -> cell.text(parameter)).orElse("")));
            csv.add(walk.trained(fold, Score.SHARPE));
            Stream.of(Score.values()).forEach(score -> csv.add(walk.tested(fold, score)));
            csv.endRow();
        }
    }

    /** One combination of a batch: any symbol, the parameters, the time and the outputs. */
    public static void batchRows(
            Optional<String> symbol,
            Indicator<?> combination,
            Candles candles,
            Outputs outputs,
            boolean withHeader,
            Csv csv)
            throws IOException {
        Description about = combination.description();
        if (withHeader) {
            csv.header(Stream.of(
                            symbol.map(any -> "symbol").stream(),
                            about.parameters().stream(),
                            Stream.of("time"),
                            about.outputs().stream())
                    .flatMap(names -> names));
        }
        List<String> same = Stream.concat(
                        symbol.stream(), about.parameters().stream().map(combination::text))
                .map(Csv::asName)
                .toList();
        List<double[]> columns = about.outputs().stream().map(outputs::get).toList();
        for (int bar = 0; bar < candles.size(); bar++) {
            same.forEach(csv::plain);
            csv.plain(Moment.of(candles, bar));
            for (double[] column : columns) {
                csv.add(column[bar]);
            }
            csv.endRow();
        }
    }

    public static void scan(List<Screener.Row> rows, Csv csv) throws IOException {
        csv.header(Stream.of("symbol", "time", "close", "position", "bars_since_change"));
        for (Screener.Row row : rows) {
            for (Screener.Result result : row.result().stream().toList()) {
                csv.name(row.symbol())
                        .plain(row.time())
                        .add(row.close())
                        .add(result.position())
                        .plain(
                                result.barsSinceChange().isPresent()
                                        ? result.barsSinceChange().getAsInt()
                                        : "")
                        .endRow();
            }
        }
    }

    public static void trades(Candles candles, List<Account.Trade> trades, Csv csv) throws IOException {
        csv.header(Stream.of(
                "side", "entry_time", "entry_price", "exit_time", "exit_price", "quantity", "profit", "return"));
        for (Account.Trade trade : trades) {
            csv.plain(trade.side() > 0 ? "long" : "short")
                    .plain(Moment.of(candles, trade.entry()))
                    .add(trade.entryPrice())
                    .plain(trade.isOpen() ? "" : Moment.of(candles, trade.exit()))
                    .add(trade.exitPrice())
                    .add(trade.quantity())
                    .add(trade.profit())
                    .add(trade.gain())
                    .endRow();
        }
    }
}
