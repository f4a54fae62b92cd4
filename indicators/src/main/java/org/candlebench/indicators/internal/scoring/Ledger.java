package org.candlebench.indicators.internal.scoring;

/**
 * The account under the built-in rule, which stakes all its equity on each trade. It is walked through the bars in order,
 * any number at a time, and fills in the account's part of each block's totals.
 */
public final class Ledger {
    public static final double CAPITAL = 10_000;

    /** Hears of trades. {@code exit} is -1 for one that is still open. */
    @FunctionalInterface
    public interface Journal {
        Journal NONE = (units, entry, entryPrice, exit, exitPrice, profit) -> {};

        /** {@code units} is below 0 for a short. */
        void trade(double units, int entry, double entryPrice, int exit, double exitPrice, double profit);
    }

    private final ScoringPlan plan;
    private final double[] open;
    private final double[] close;
    private final double fee;
    private final Totals[] blocks;
    private final Journal journal;

    private int bar;
    private int block = -1;
    private int blockEnd;
    private boolean ruined;
    private int side;
    private int entry;
    private double entryPrice;
    private double units;
    private double entryFee;
    /** The equity before the open trade, less that trade's entry fee. */
    private double cash = CAPITAL;
    /** The last price that is known. */
    private double price;

    private double peak;
    /** The least share of its peak that the equity has had in this block. */
    private double kept;

    public Ledger(ScoringPlan plan, Totals[] blocks, Journal journal) {
        this.plan = plan;
        this.blocks = blocks;
        this.journal = journal;
        open = plan.candles().open();
        close = plan.candles().close();
        fee = plan.terms().fee();
    }

    /** At the last close so far. */
    public double equity() {
        return cash + units * (price - entryPrice);
    }

    /** Goes on to the close before bar {@code end}, wanting one position at every open on the way. */
    public void hold(int wanted, int end) {
        int last = Math.min(end, close.length);
        while (bar < last) {
            while (bar == blockEnd) {
                startBlock();
            }
            if (wanted != side && !ruined && Double.isFinite(open[bar]) && open[bar] != 0) {
                fill(wanted);
            }
            // An order that found no price waits for the next open.
            boolean waiting = wanted != side && !ruined;
            mark(waiting ? bar + 1 : Math.min(last, blockEnd));
            if (bar == blockEnd) {
                blocks[block].equityAfter = equity();
                blocks[block].highest = peak;
                blocks[block].drawdown = 1 - kept;
            }
        }
    }

    /** Tells the journal of the trade that is still open, if one is. */
    public void reportOpenTrade() {
        if (side != 0) {
            journal.trade(units, entry, entryPrice, -1, Double.NaN, units * (price - entryPrice) - entryFee);
        }
    }

    private void startBlock() {
        blockEnd = plan.firstBar(++block + 1);
        peak = equity();
        kept = 1;
        blocks[block].equityBefore = peak;
        blocks[block].lowest = peak;
    }

    private void fill(int wanted) {
        price = open[bar];
        if (side != 0) {
            exit(fee * Math.abs(units * price));
        }
        if (wanted != 0 && !ruined) {
            side = wanted;
            entry = bar;
            entryPrice = price;
            units = wanted * cash / Math.abs(price);
            entryFee = fee * cash;
            cash -= entryFee;
        }
    }

    private void exit(double exitFee) {
        double change = units * (price - entryPrice) - exitFee;
        blocks[block].addClosedTrade(change - entryFee);
        journal.trade(units, entry, entryPrice, bar, price, change - entryFee);
        cash = Math.max(0, cash + change);
        ruined = cash == 0;
        side = 0;
        units = 0;
    }

    /** Values the account at each close up to {@code end}, or until it is ruined. */
    private void mark(int end) {
        // With no position every close has the same equity.
        int stop = side == 0 ? bar + 1 : end;
        double known = price;
        double highest = peak;
        double floor = kept * highest;
        for (int at = bar; at < stop; at++) {
            known = Double.isFinite(close[at]) ? close[at] : known;
            double equity = cash + units * (known - entryPrice);
            if (equity > highest) {
                highest = equity;
                floor = kept * highest;
            } else if (equity <= floor) {
                if (equity <= 0) {
                    ruin(at, known);
                    break;
                }
                // A new low is always a new drawdown too.
                blocks[block].lowest = Math.min(blocks[block].lowest, equity);
                kept = Math.min(kept, equity / highest);
                floor = kept * highest;
            }
        }
        price = known;
        peak = highest;
        bar = end;
    }

    /** Ends the open trade at the close that used up the equity. */
    private void ruin(int at, double atPrice) {
        bar = at;
        price = atPrice;
        if (side != 0) {
            exit(0);
        }
        kept = 0;
        blocks[block].lowest = 0;
    }
}
