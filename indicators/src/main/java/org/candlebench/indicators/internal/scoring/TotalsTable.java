package org.candlebench.indicators.internal.scoring;

import java.nio.DoubleBuffer;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@link Totals} of each cell and block. They lie in one array, as objects would double the memory of a large grid. A
 * cell is written once, so a snapshot shares the array and only remembers which cells were there.
 */
public final class TotalsTable {
    private static final int GAIN_COLUMNS = 4;
    private static final int ACCOUNT_COLUMNS = 9;

    private final int cells;
    private final int[] barsByBlock;
    private final boolean keepsAccount;
    private final double[] values;
    private final BitSet finished;

    public TotalsTable(int cells, int[] barsByBlock, boolean keepsAccount) {
        this.cells = cells;
        this.barsByBlock = barsByBlock.clone();
        this.keepsAccount = keepsAccount;
        values = new double[Math.multiplyExact(cells, barsByBlock.length * width())];
        finished = new BitSet(cells);
    }

    private TotalsTable(TotalsTable live) {
        cells = live.cells;
        barsByBlock = live.barsByBlock;
        keepsAccount = live.keepsAccount;
        values = live.values;
        finished = (BitSet) live.finished.clone();
    }

    public static TotalsTable of(int cells, ScoringPlan plan) {
        return new TotalsTable(
                cells,
                Stream.of(plan.emptyTotals()).mapToInt(block -> block.bars).toArray(),
                plan.keepsAccount());
    }

    public boolean keepsAccount() {
        return keepsAccount;
    }

    /** Takes a finished cell, from any thread. */
    public synchronized void put(int cell, Totals[] blocks) {
        if (finished.get(cell)) {
            return;
        }
        DoubleBuffer row = DoubleBuffer.wrap(values).position(cell * blocks.length * width());
        for (Totals block : blocks) {
            row.put(block.gain).put(block.squaredGain).put(block.trades).put(block.barsHeld);
            if (keepsAccount) {
                row.put(block.equityBefore).put(block.equityAfter).put(block.drawdown);
                row.put(block.highest).put(block.lowest);
                row.put(block.closedTrades).put(block.wins).put(block.won).put(block.lost);
            }
        }
        finished.set(cell);
    }

    /** The cells so far, safe to read from any thread. */
    public synchronized TotalsTable snapshot() {
        return new TotalsTable(this);
    }

    /** Some blocks in a row as one. Empty for a cell that has not been put, and where they have no bars. */
    public Optional<Totals> get(int cell, int firstBlock, int endBlock) {
        if (!finished.get(Objects.checkIndex(cell, cells))) {
            return Optional.empty();
        }
        Totals all = null;
        for (int block = firstBlock; block < endBlock; block++) {
            if (barsByBlock[block] == 0) {
                continue;
            }
            if (all == null) {
                all = read(cell, block);
            } else {
                all.append(read(cell, block));
            }
        }
        return Optional.ofNullable(all);
    }

    private Totals read(int cell, int block) {
        int at = (cell * barsByBlock.length + block) * width();
        Totals totals = new Totals(barsByBlock[block]);
        totals.gain = values[at++];
        totals.squaredGain = values[at++];
        totals.trades = (int) values[at++];
        totals.barsHeld = (int) values[at++];
        if (keepsAccount) {
            totals.equityBefore = values[at++];
            totals.equityAfter = values[at++];
            totals.drawdown = values[at++];
            totals.highest = values[at++];
            totals.lowest = values[at++];
            totals.closedTrades = (int) values[at++];
            totals.wins = (int) values[at++];
            totals.won = values[at++];
            totals.lost = values[at];
        }
        return totals;
    }

    private int width() {
        return GAIN_COLUMNS + (keepsAccount ? ACCOUNT_COLUMNS : 0);
    }
}
