package org.candlebench.indicators.sweep;

import java.util.Locale;
import org.candlebench.indicators.internal.scoring.Totals;

/** A measure of how a cell's {@link Account} did in a part. A sweep has these only {@linkplain Sweep#withAccount if asked}. */
public enum AccountScore implements Metric {
    /** The equity at the part's last close over the equity just before the part, less 1. */
    NET_PROFIT,
    /** The largest share by which the equity at a close lay below its peak within the part. Lower ranks better. */
    MAX_DRAWDOWN,
    /** Of the trades that closed in the part, the share that gained after fees; NaN without trades. */
    WIN_RATE,
    /** Their gains over their losses, in money; NaN without a loss. */
    PROFIT_FACTOR;

    double of(Totals totals) {
        return switch (this) {
            case NET_PROFIT -> totals.netProfit();
            case MAX_DRAWDOWN -> totals.maxDrawdown();
            case WIN_RATE -> totals.winRate();
            case PROFIT_FACTOR -> totals.profitFactor();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
