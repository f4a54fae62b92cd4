package org.candlebench.app.ui.sweep;

import java.util.List;
import java.util.function.DoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.TradeOverlay;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Grids;
import org.candlebench.indicators.sweep.Account;

/** The table of the trades on the chart. It is filled only while it is in view. */
final class TradesTable {

    private record Row(TradeOverlay overlay, Account.Trade trade) {
        String time(int bar) {
            return Formats.shortTime(overlay.bars().shown(bar), overlay.bars().timeframe());
        }
    }

    private TradesTable() {}

    static Region of(String id, SweepModel model, ObservableValue<Boolean> inView) {
        ChartModel chart = model.chart;
        DoubleFunction<String> price =
                value -> Formats.exact(value, chart.traits().decimals());
        TableView<Row> table = Controls.withId(
                id,
                Grids.table(
                        Texts.of("score.trades"),
                        Texts.of("sweep.no_trades"),
                        row -> chart.navigator()
                                .reveal(row.trade().entry(), row.overlay().lastBar(row.trade()))));
        table.getStyleClass().add("two-lines");
        Grids.addText(
                table,
                Texts.of("trade.side"),
                64,
                row -> (row.trade().side() > 0 ? Texts.of("trade.long") : Texts.of("trade.short")) + "\n×"
                        + Formats.brief(row.trade().quantity()));
        Grids.addNumber(
                table,
                Texts.of("trade.entry"),
                112,
                row -> row.trade().entry(),
                row -> row.time(row.trade().entry()) + "\n"
                        + price.apply(row.trade().entryPrice()));
        Grids.addNumber(
                table,
                Texts.of("trade.exit"),
                112,
                row -> row.overlay().lastBar(row.trade()),
                row -> (row.trade().isOpen()
                                ? Texts.of("trade.open")
                                : row.time(row.trade().exit())) + "\n"
                        + price.apply(row.overlay().lastPrice(row.trade())));
        Grids.addNumber(
                table,
                Texts.of("trade.profit"),
                76,
                row -> row.trade().profit(),
                row -> Formats.signed(row.trade().profit(), 2));
        Grids.addNumber(
                table,
                Texts.of("trade.return"),
                66,
                row -> row.trade().gain(),
                row -> Formats.signedPercent(row.trade().gain(), 2));
        Grids.scrollWhenNarrow(table);
        Runnable refresh = () -> {
            table.getItems()
                    .setAll(model.backtest
                            .outcome()
                            .get()
                            .filter(outcome -> inView.getValue())
                            .map(BacktestModel.Outcome::overlay)
                            .map(overlay -> overlay.trades().stream()
                                    .map(trade -> new Row(overlay, trade))
                                    .toList())
                            .orElse(List.of()));
            table.sort();
        };
        model.backtest.outcome().addListener((property, old, now) -> refresh.run());
        Controls.watch(inView, now -> refresh.run());
        return table;
    }
}
