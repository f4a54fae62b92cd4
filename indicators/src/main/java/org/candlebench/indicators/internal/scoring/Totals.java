package org.candlebench.indicators.internal.scoring;

/** What one cell did in one block of bars. Every score follows from these. */
public final class Totals {
    /** A variance this small beside the mean square is what rounding leaves of a variance of 0. */
    private static final double ROUNDING = 1e-12;

    public int bars;

    public double gain;
    public double squaredGain;
    public int trades;
    public int barsHeld;

    // The rest is the account's, and stays 0 where none is kept.
    public double equityBefore;
    public double equityAfter;
    public double highest;
    public double lowest;
    public double drawdown;
    public int closedTrades;
    public int wins;
    public double won;
    public double lost;

    public Totals(int bars) {
        this.bars = bars;
    }

    public double sharpe(double barsPerYear) {
        double mean = gain / bars;
        double spread = squaredGain - gain * mean;
        return spread > ROUNDING * squaredGain
                ? mean / Math.sqrt(spread / (bars - 1)) * Math.sqrt(barsPerYear)
                : Double.NaN;
    }

    public double exposure() {
        return barsHeld / (double) bars;
    }

    /** NaN for an account that was ruined before the block. */
    public double netProfit() {
        return equityAfter / equityBefore - 1;
    }

    public double maxDrawdown() {
        return equityBefore > 0 ? drawdown : Double.NaN;
    }

    public double winRate() {
        return wins / (double) closedTrades;
    }

    public double profitFactor() {
        return lost > 0 ? won / lost : Double.NaN;
    }

    /** Counts a trade that closed in the block. */
    public void addClosedTrade(double profit) {
        closedTrades++;
        wins += profit > 0 ? 1 : 0;
        won += Math.max(0, profit);
        lost += Math.max(0, -profit);
    }

    /** Takes in the block that comes next. */
    void append(Totals next) {
        bars += next.bars;
        gain += next.gain;
        squaredGain += next.squaredGain;
        trades += next.trades;
        barsHeld += next.barsHeld;
        equityAfter = next.equityAfter;
        drawdown = Math.max(Math.max(drawdown, next.drawdown), 1 - next.lowest / highest);
        highest = Math.max(highest, next.highest);
        lowest = Math.min(lowest, next.lowest);
        closedTrades += next.closedTrades;
        wins += next.wins;
        won += next.won;
        lost += next.lost;
    }

    public void takeGainsOf(Totals other) {
        gain = other.gain;
        squaredGain = other.squaredGain;
        trades = other.trades;
        barsHeld = other.barsHeld;
    }
}
