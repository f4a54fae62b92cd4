package org.candlebench.indicators.sweep;

import java.util.List;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.internal.scoring.Ledger;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Terms;
import org.candlebench.indicators.internal.scoring.Totals;

/**
 * A backtest in money, as a trader would work it out. Immutable.
 *
 * <p>Under the built-in rule it starts with 10,000 and puts all its equity into each trade. An order waits for an open that
 * has a price. A close that leaves nothing ruins the account: the trade ends there, and the equity stays at 0.
 *
 * <p>A script has its own capital, sizes and costs. As on TradingView it trades on below 0, but its scores end there.
 */
public final class Account {
    /**
     * One position from its entry to its exit.
     *
     * @param side 1 for long, -1 for short
     * @param entry the bar in which it was taken
     * @param exit the bar in which it ended; -1 if it is still open
     * @param exitPrice NaN if it is still open
     * @param profit after fees; for an open trade, at the last close and after its entry's fee
     */
    public record Trade(
            int side, int entry, double entryPrice, int exit, double exitPrice, double quantity, double profit) {
        public boolean isOpen() {
            return exit < 0;
        }

        /** The profit as a share of the entry's value. */
        public double gain() {
            return profit / Math.abs(quantity * entryPrice);
        }
    }

    private final Candles candles;
    private final double capital;
    private final double[] equity;
    private final List<Trade> trades;
    private final Totals[] blocks;
    private final double[] stops;
    private final double[] targets;

    Account(
            Candles candles,
            double capital,
            double[] equity,
            List<Trade> trades,
            Totals[] blocks,
            double[] stops,
            double[] targets) {
        this.stops = stops;
        this.targets = targets;
        this.candles = candles;
        this.capital = capital;
        this.equity = equity;
        this.trades = List.copyOf(trades);
        this.blocks = blocks;
    }

    /** The equity before the first bar. */
    public double capital() {
        return capital;
    }

    /** The equity at each bar's close. The array belongs to the caller. */
    public double[] equity() {
        return equity.clone();
    }

    /** A script's nearest working stop as each bar opened, or NaN; empty under the built-in rule. */
    public double[] stops() {
        return stops.clone();
    }

    /** The same for its targets. */
    public double[] targets() {
        return targets.clone();
    }

    /** The equity had the capital bought at the first open and held, with no fee. */
    public double[] buyAndHold() {
        return buyAndHold(candles, capital, 0);
    }

    static double[] buyAndHold(Candles candles, double capital, int firstBar) {
        ScoringPlan plan = new ScoringPlan(candles, new Terms(0, false, false), new int[] {0, candles.size()}, true);
        Ledger ledger = new Ledger(plan, plan.emptyTotals(), Ledger.Journal.NONE);
        double[] held = new double[candles.size()];
        for (int bar = 0; bar < held.length; bar++) {
            ledger.hold(bar < firstBar ? 0 : 1, bar + 1);
            held[bar] = capital / Ledger.CAPITAL * ledger.equity();
        }
        return held;
    }

    /** In the order in which they ended, and then any that are open. */
    public List<Trade> trades() {
        return trades;
    }

    /** The same value as a sweep's cell has; NaN where there is none. */
    public double get(Part part, AccountScore score) {
        Totals totals = blocks[part.block()];
        return totals.bars == 0 ? Double.NaN : score.of(totals);
    }
}
