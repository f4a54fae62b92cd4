package org.candlebench.indicators.internal.scoring;

import java.util.ArrayList;
import java.util.List;
import org.candlebench.indicators.internal.tiles.Tile;

/**
 * Running totals of the moves and of their squares, from which any stretch of bars is one subtraction.
 *
 * <p>They are whole numbers, so they add up exactly and in any order: a cell's score does not depend on its neighbours or on
 * the thread count. Each {@link Stretch} has its own unit, which keeps 61 bits of its largest possible sum.
 */
public final class RunningTotals {
    private static final int BITS = 61;

    /** A move this many doublings above the usual would crowd out the others' digits, so it is a stretch by itself. */
    private static final int WILD = 8;

    /** The decisions {@code from} up to {@code to}, which lie in one tile and one block. */
    record Stretch(int from, int to, int block, double unit, double squareUnit) {}

    /** For each decision, the total of the moves before it and then that of their squares. They may wrap round. */
    final long[] sums;

    private final ScoringPlan plan;
    private final List<List<Stretch>> byTile = new ArrayList<>();

    public RunningTotals(ScoringPlan plan) {
        this.plan = plan;
        sums = new long[2 * (plan.firstDecision(plan.blocks()) + 1)];
        for (int from = 0; from < plan.candles().size(); from += Tile.SIZE) {
            byTile.add(new ArrayList<>());
        }
        double[] moves = Tile.buffer();
        for (int block = 0; block < plan.blocks(); block++) {
            int end = plan.firstDecision(block + 1);
            for (int from = plan.firstDecision(block); from < end; ) {
                int to = Math.min(end, (from / Tile.SIZE + 1) * Tile.SIZE);
                for (int decision = from; decision < to; decision++) {
                    moves[decision % Tile.SIZE] = plan.move(decision);
                }
                cutAtWildMoves(moves, from, to, block);
                from = to;
            }
        }
    }

    ScoringPlan plan() {
        return plan;
    }

    long move(int decision) {
        return sums[2 * decision + 2] - sums[2 * decision];
    }

    List<Stretch> within(Tile tile) {
        return byTile.get(tile.from() / Tile.SIZE);
    }

    private void cutAtWildMoves(double[] moves, int from, int to, int block) {
        long exponents = 0;
        int moving = 0;
        for (int decision = from; decision < to; decision++) {
            double move = moves[decision % Tile.SIZE];
            exponents += move == 0 ? 0 : Math.getExponent(move);
            moving += move == 0 ? 0 : 1;
        }
        long wild = exponents / Math.max(1, moving) + WILD;
        int start = from;
        for (int decision = from; decision < to; decision++) {
            if (Math.getExponent(moves[decision % Tile.SIZE]) > wild) {
                add(moves, start, decision, block);
                add(moves, decision, decision + 1, block);
                start = decision + 1;
            }
        }
        add(moves, start, to, block);
    }

    private void add(double[] moves, int from, int to, int block) {
        if (from == to) {
            return;
        }
        double sizes = 0;
        double squares = 0;
        for (int decision = from; decision < to; decision++) {
            double move = moves[decision % Tile.SIZE];
            sizes += Math.abs(move);
            squares += move * move;
        }
        // A reversal counts its first move twice.
        double unit = unitFor(2 * sizes);
        double squareUnit = unitFor(squares);
        double perUnit = 1 / unit;
        double perSquareUnit = 1 / squareUnit;
        for (int decision = from; decision < to; decision++) {
            double move = moves[decision % Tile.SIZE];
            sums[2 * decision + 2] = sums[2 * decision] + (long) Math.rint(move * perUnit);
            sums[2 * decision + 3] = sums[2 * decision + 1] + (long) Math.rint(move * move * perSquareUnit);
        }
        byTile.get(from / Tile.SIZE).add(new Stretch(from, to, block, unit, squareUnit));
    }

    private static double unitFor(double largest) {
        return Math.max(Double.MIN_NORMAL, Math.scalb(1.0, Math.getExponent(largest) - BITS));
    }
}
