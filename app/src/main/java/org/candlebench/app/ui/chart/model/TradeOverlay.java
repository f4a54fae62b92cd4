package org.candlebench.app.ui.chart.model;

import java.util.List;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.session.Track;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.sweep.Account;

/**
 * A backtest as the chart shows it. Its curves are in money.
 *
 * @param bars the snapshot whose closed bars were traded
 * @param peak the highest equity so far
 * @param stops with {@code targets}, a script's working levels
 */
public record TradeOverlay(
        BarSeries bars,
        List<Account.Trade> trades,
        double capital,
        Track equity,
        Track peak,
        Track stops,
        Track targets,
        Track buyAndHold,
        int warmUp,
        int holdOutStart) {
    /** The bar of a trade's exit, or for an open one the last. */
    public int lastBar(Account.Trade trade) {
        return trade.isOpen() ? bars.closed() - 1 : trade.exit();
    }

    /** The price of its exit, or the last close. */
    public double lastPrice(Account.Trade trade) {
        return trade.isOpen() ? bars.track(Field.CLOSE).get(bars.closed() - 1) : trade.exitPrice();
    }

    /** The share by which the equity lies below its peak; for a later bar, as at the last close that was traded. */
    public double drawdown(int bar) {
        int known = Math.min(bar, equity.size() - 1);
        return 1 - equity.get(known) / peak.get(known);
    }
}
