package org.candlebench.indicators.internal.scoring;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.candlebench.indicators.internal.tiles.Tile;

/**
 * Finds the {@link Changes} of many cells that share a line, in one pass. Each rung's bands lie at or beyond those of the
 * rung before, so between two zero crossings only a new extreme of the line can open a trade, and it does so for the next
 * few rungs.
 */
public final class Ladder {
    private static final int SLOTS_PER_RUNG = 4;

    private final double turn;
    private final int warmUp;
    private final Steps longs;
    private final Steps shorts;

    /** The upper bands rise from 0 or more, and the lower ones fall from 0 or less. */
    public Ladder(double[] uppers, double[] lowers, Terms terms) {
        turn = terms.fade() ? -1 : 1;
        warmUp = terms.warmUp();
        double[] depths = DoubleStream.of(lowers).map(lower -> -lower).toArray();
        longs = new Steps(terms.fade() ? depths : uppers);
        shorts = new Steps(terms.longOnly() ? new double[0] : terms.fade() ? uppers : depths);
    }

    /** {@code levelBefore} is the level before the tile. */
    public void find(double[] line, Tile tile, int levelBefore, Changes changes) {
        int level = levelBefore;
        int count = 0;
        for (int i = Math.max(0, warmUp - tile.from()); i < tile.length(); i++) {
            double value = turn * line[i];
            int next = value > 0
                    ? Math.max(level, longs.below(value))
                    : value < 0 ? Math.min(level, -shorts.below(-value)) : 0;
            changes.decisions[count] = tile.from() + i;
            changes.levels[count] = next;
            count += ((next - level) | (level - next)) >>> 31;
            level = next;
        }
        changes.count = count;
    }

    /** Rising heights, with a table that says where among them to start looking. */
    private static final class Steps {
        private final double[] heights;
        private final int[] starts;
        private final double slotsPerUnit;

        Steps(double[] rising) {
            heights = Arrays.copyOf(rising, rising.length + 1);
            heights[rising.length] = Double.POSITIVE_INFINITY;
            starts = new int[SLOTS_PER_RUNG * rising.length + 2];
            double top = rising.length == 0 ? 0 : rising[rising.length - 1];
            slotsPerUnit = Math.min(Double.MAX_VALUE, (starts.length - 2) / Math.max(Double.MIN_NORMAL, top));
            for (double height : rising) {
                for (int slot = slotOf(height) + 1; slot < starts.length; slot++) {
                    starts[slot]++;
                }
            }
        }

        /** How many heights lie below a value above 0. */
        int below(double value) {
            int count = starts[slotOf(value)];
            count += value > heights[count] ? 1 : 0;
            while (value > heights[count]) {
                count++;
            }
            return count;
        }

        private int slotOf(double value) {
            return Math.min(starts.length - 1, (int) (value * slotsPerUnit));
        }
    }
}
