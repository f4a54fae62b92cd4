package org.candlebench.indicators.internal.scoring;

import java.util.stream.IntStream;
import org.candlebench.indicators.candles.Candles;

/**
 * What cells are scored on: the prices, the terms, and the blocks of bars that are totalled apart.
 *
 * <p>A <i>decision</i> is the position chosen at a bar's close, and has that bar's number. It is filled at the next open, and
 * earns its first move into the open after that.
 */
public final class ScoringPlan {
    /** The bars between a decision and its first gain. */
    public static final int DELAY = 2;

    private final Candles candles;
    private final Terms terms;
    private final int[] edges;
    private final boolean keepsAccount;

    /** Block {@code b} has the bars from {@code edges[b]} up to {@code edges[b + 1]}. The edges run from 0 to the number of bars. */
    public ScoringPlan(Candles candles, Terms terms, int[] edges, boolean keepsAccount) {
        this.candles = candles;
        this.terms = terms;
        this.edges = edges.clone();
        this.keepsAccount = keepsAccount;
    }

    public Candles candles() {
        return candles;
    }

    public Terms terms() {
        return terms;
    }

    public boolean keepsAccount() {
        return keepsAccount;
    }

    public int blocks() {
        return edges.length - 1;
    }

    /** A block's first bar; for {@link #blocks}, the number of bars. */
    public int firstBar(int block) {
        return edges[block];
    }

    /** The first decision whose gain falls in a block or later. */
    public int firstDecision(int block) {
        return Math.max(0, edges[block] - DELAY);
    }

    /** The move that a decision earns, from one open to the next; 0 where that is not finite. */
    public double move(int decision) {
        double[] open = candles.open();
        double move = (open[decision + 2] - open[decision + 1]) / Math.abs(open[decision + 1]);
        return Double.isFinite(move) ? move : 0;
    }

    /** What a decision earns on a fixed stake, after the fee for changing from the one before. */
    public double gain(int decision, int held, int heldBefore) {
        return held * move(decision) - terms.fee() * Math.abs(held - heldBefore);
    }

    /** A cell's totals before any bar is scored. */
    public Totals[] emptyTotals() {
        return IntStream.range(0, blocks())
                .mapToObj(block -> new Totals(edges[block + 1] - edges[block]))
                .toArray(Totals[]::new);
    }
}
