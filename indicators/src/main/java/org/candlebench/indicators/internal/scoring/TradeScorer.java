package org.candlebench.indicators.internal.scoring;

import java.util.Arrays;
import java.util.stream.Stream;
import org.candlebench.indicators.internal.tiles.Tile;

/**
 * The fast scorer. It goes from one change of position to the next, and reads what lies between off the
 * {@link RunningTotals}. It serves the rungs of a {@link Ladder}, or one cell as a single rung.
 *
 * <p>What the first {@code k} rungs have in common is added once, to row {@code k}. A rung's own totals are then the sum of
 * the rows above it.
 */
public final class TradeScorer {
    private static final int MOVES = 0;
    private static final int SQUARES = 1;
    /** The moves earned on the bar of a change, once for each unit traded: the fee's part in the squared gain. */
    private static final int FIRST_MOVES = 2;
    /** Bars held, entries and reversals, side by side. */
    private static final int COUNTS = 3;

    private static final int WIDTH = 4;
    private static final int COUNT_BITS = 20;
    private static final long COUNT_MASK = (1 << COUNT_BITS) - 1;
    private static final long ENTRY = 1L << COUNT_BITS;
    private static final long REVERSAL = ENTRY << COUNT_BITS;

    private final RunningTotals running;
    private final double fee;
    private final long[] rows;
    private final Totals[][] rungs;
    private final Ledger[] ledgers;
    private int level;

    public TradeScorer(RunningTotals running, int rungCount) {
        this.running = running;
        ScoringPlan plan = running.plan();
        fee = plan.terms().fee();
        rows = new long[WIDTH * (rungCount + 1)];
        rungs = Stream.generate(plan::emptyTotals).limit(rungCount).toArray(Totals[][]::new);
        ledgers = Stream.of(rungs)
                .filter(blocks -> plan.keepsAccount())
                .map(blocks -> new Ledger(plan, blocks, Ledger.Journal.NONE))
                .toArray(Ledger[]::new);
    }

    /** The level after the last tile. */
    public int level() {
        return level;
    }

    public Totals[] totals(int rung) {
        return rungs[rung];
    }

    /** Takes the next tile of a cell by itself. */
    public void score(Tile tile, Positions positions) {
        for (Ledger ledger : ledgers) {
            for (int i = 0, count = positions.listChanges(); i < count; i++) {
                ledger.hold(positions.at(positions.edges[i] - 1), positions.edges[i] + 1);
            }
            ledger.hold(positions.at(tile.from() + tile.length() - 1), tile.from() + tile.length() + 1);
        }
        for (RunningTotals.Stretch stretch : running.within(tile)) {
            addTrades(stretch, positions, 1);
            addTrades(stretch, positions, -1);
            addReversals(stretch, positions);
            int levelBefore = level;
            level = positions.at(stretch.to() - 1);
            shareOut(stretch, levelBefore);
        }
        level = positions.at(tile.from() + tile.length() - 1);
    }

    /** Takes the next tile of a ladder. */
    public void score(Tile tile, Changes changes) {
        for (int rung = 0; rung < ledgers.length; rung++) {
            keepAccount(rung, tile, changes);
        }
        int next = 0;
        for (RunningTotals.Stretch stretch : running.within(tile)) {
            int end = changes.count;
            while (end > next && changes.decisions[end - 1] >= stretch.to()) {
                end--;
            }
            addUp(stretch, changes, next, end);
            int levelBefore = level;
            level = end > next ? changes.levels[end - 1] : level;
            shareOut(stretch, levelBefore);
            next = end;
        }
        level = changes.count == 0 ? level : changes.levels[changes.count - 1];
    }

    private void addUp(RunningTotals.Stretch stretch, Changes changes, int first, int end) {
        int since = stretch.from();
        int before = level;
        for (int next = first; next < end; next++) {
            int decision = changes.decisions[next];
            int after = changes.levels[next];
            hold(before, since, decision);
            long firstMove = Integer.signum(after) * running.move(decision);
            int entering = WIDTH * Math.abs(after);
            rows[entering + FIRST_MOVES] += firstMove;
            rows[entering + COUNTS] += ENTRY;
            // The rungs that hold on both sides of the change either did not trade, or traded twice as much.
            int both = Math.min(entering, WIDTH * Math.abs(before));
            long turned = (before ^ after) >> 31;
            rows[both + FIRST_MOVES] += ((2 * firstMove) & turned) - firstMove;
            rows[both + COUNTS] += ((REVERSAL + ENTRY) & turned) - ENTRY;
            since = decision;
            before = after;
        }
        hold(before, since, stretch.to());
    }

    private void addTrades(RunningTotals.Stretch stretch, Positions positions, int side) {
        long[] sums = running.sums;
        int[] edges = positions.edges;
        int count = positions.listTrades(side, stretch.from(), stretch.to());
        long moves = 0;
        long squares = 0;
        long firstMoves = 0;
        int bars = 0;
        for (int i = 0; i < count; i += 2) {
            int entry = edges[i];
            int exit = edges[i + 1];
            moves += sums[2 * exit] - sums[2 * entry];
            squares += sums[2 * exit + 1] - sums[2 * entry + 1];
            firstMoves += running.move(entry);
            bars += exit - entry;
        }
        boolean carriedIn = level == side && count > 0 && edges[0] == stretch.from();
        rows[WIDTH + MOVES] += side * moves;
        rows[WIDTH + SQUARES] += squares;
        rows[WIDTH + FIRST_MOVES] += side * (firstMoves - (carriedIn ? running.move(stretch.from()) : 0));
        rows[WIDTH + COUNTS] += bars + (count / 2 - (carriedIn ? 1 : 0)) * ENTRY;
    }

    private void addReversals(RunningTotals.Stretch stretch, Positions positions) {
        int count = positions.listReversals(stretch.from(), stretch.to());
        for (int i = 0; i < count; i++) {
            rows[WIDTH + FIRST_MOVES] += positions.at(positions.edges[i]) * running.move(positions.edges[i]);
        }
        rows[WIDTH + COUNTS] += count * REVERSAL;
    }

    private void hold(int held, int from, int to) {
        long[] sums = running.sums;
        int row = WIDTH * Math.abs(held);
        rows[row + MOVES] += Integer.signum(held) * (sums[2 * to] - sums[2 * from]);
        rows[row + SQUARES] += sums[2 * to + 1] - sums[2 * from + 1];
        rows[row + COUNTS] += to - from;
    }

    private void shareOut(RunningTotals.Stretch stretch, int levelBefore) {
        long moves = 0;
        long squares = 0;
        long firstMoves = 0;
        long counts = 0;
        for (int rung = rungs.length - 1; rung >= 0; rung--) {
            int row = WIDTH * (rung + 1);
            moves += rows[row + MOVES];
            squares += rows[row + SQUARES];
            firstMoves += rows[row + FIRST_MOVES];
            counts += rows[row + COUNTS];
            int entries = (int) ((counts >> COUNT_BITS) & COUNT_MASK);
            int reversals = (int) (counts >> (2 * COUNT_BITS));
            int exits = entries + (rung < Math.abs(levelBefore) ? 1 : 0) - (rung < Math.abs(level) ? 1 : 0);
            Totals totals = rungs[rung][stretch.block()];
            totals.gain += (double) moves * stretch.unit() - fee * (entries + exits);
            totals.squaredGain += (double) squares * stretch.squareUnit()
                    - 2 * fee * ((double) firstMoves * stretch.unit())
                    + fee * fee * (entries + exits + 2 * reversals);
            totals.trades += entries;
            totals.barsHeld += (int) (counts & COUNT_MASK);
        }
        Arrays.fill(rows, 0);
    }

    private void keepAccount(int rung, Tile tile, Changes changes) {
        Ledger ledger = ledgers[rung];
        int held = position(level, rung);
        for (int next = 0; next < changes.count; next++) {
            int wanted = position(changes.levels[next], rung);
            if (wanted != held) {
                ledger.hold(held, changes.decisions[next] + 1);
                held = wanted;
            }
        }
        ledger.hold(held, tile.from() + tile.length() + 1);
    }

    private static int position(int level, int rung) {
        return ((rung - level) >>> 31) - ((rung + level) >>> 31);
    }
}
