package org.candlebench.app.ui.sweep;

import java.util.List;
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

    private record Row(ChartModel chart, TradeOverlay overlay, Account.Trade trade) {
        String time(int bar) {
            return Formats.shortTime(
                    chart.bars().shown(overlay.bars().moment(bar)),
                    overlay.bars().timeframe());
        }
    }

    private TradesTable() {}

    static Region of(SweepModel model, ObservableValue<Boolean> inView) {
        ChartModel chart = model.chart;

        TableView<Row> table = Controls.withId(
                "trades",
                Grids.table(
                        Texts.of("score.trades"),
                        Texts.of("sweep.no_trades"),
                        row -> chart.navigator()
                                .reveal(row.trade().entry(), row.overlay().lastBar(row.trade()))));
        addColumns(table, chart);
        Runnable refresh = () -> {
            table.getItems()
                    .setAll(model.backtest
                            .outcome()
                            .get()
                            .filter(outcome -> inView.getValue())
                            .map(BacktestModel.Outcome::overlay)
                            .map(overlay -> overlay.trades().stream()
                                    .map(trade -> new Row(chart, overlay, trade))
                                    .toList())
                            .orElse(List.of()));
            table.sort();
        };
        chart.zone().addListener((property, old, now) -> table.refresh());
        model.backtest.outcome().addListener((property, old, now) -> refresh.run());
        Controls.watch(inView, now -> refresh.run());
        return table;
    }

    private static void addColumns(TableView<Row> table, ChartModel chart) {
        Grids.addText(
                table,
                Texts.of("trade.side"),
                48,
                row -> row.trade().side() > 0 ? Texts.of("trade.long") : Texts.of("trade.short"));
        Grids.addNumber(
                table,
                Texts.of("trade.entry"),
                110,
                row -> row.trade().entry(),
                row -> row.time(row.trade().entry()));
        Grids.addNumber(
                table,
                Texts.of("drawing.price"),
                72,
                row -> row.trade().entryPrice(),
                row -> chart.price(row.trade().entry(), row.trade().entryPrice()));
        Grids.addNumber(
                table,
                Texts.of("trade.exit"),
                110,
                row -> row.overlay().lastBar(row.trade()),
                row -> row.trade().isOpen()
                        ? Texts.of("trade.open")
                        : row.time(row.trade().exit()));
        Grids.addNumber(
                table,
                Texts.of("drawing.price"),
                72,
                row -> row.overlay().lastPrice(row.trade()),
                row -> chart.price(
                        row.overlay().lastBar(row.trade()), row.overlay().lastPrice(row.trade())));
        Grids.addNumber(
                table,
                Texts.of("trade.size"),
                60,
                row -> row.trade().quantity(),
                row -> Formats.brief(row.trade().quantity()));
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
    }
}
