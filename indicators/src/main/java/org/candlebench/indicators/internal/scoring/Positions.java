package org.candlebench.indicators.internal.scoring;

import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Tile;

/** One cell's positions over a tile, a bit for each bar. The trading rule is applied to 64 bars at a time. */
public final class Positions {
    private final boolean fade;
    private final long shortsAllowed;
    private final int warmUp;
    private final long[] longs = Tile.bits();
    private final long[] shorts = Tile.bits();
    private int before;
    private int from;
    private int length;

    /** The entries and exits that {@link #listTrades} found, in turn. */
    final int[] edges = new int[Tile.SIZE + Long.SIZE];

    public Positions(Terms terms) {
        fade = terms.fade();
        shortsAllowed = terms.longOnly() ? 0 : -1;
        warmUp = terms.warmUp();
    }

    /** {@code position} is the one taken before the tile. */
    public void find(Signals signals, Tile tile, int position) {
        before = position;
        from = tile.from();
        length = tile.length();
        long[] ruleLongs = fade ? shorts : longs;
        long[] ruleShorts = fade ? longs : shorts;
        long lastLong = position == (fade ? -1 : 1) ? 1 : 0;
        long lastShort = position == (fade ? 1 : -1) ? 1 : 0;
        for (int word = 0; word < longs.length; word++) {
            int cold = warmUp - from - word * Long.SIZE;
            long warm = cold <= 0 ? -1 : cold < Long.SIZE ? -1L << cold : 0;
            long above = signals.above[word] & warm;
            long below = signals.below[word] & ~above & warm;
            ruleLongs[word] = carry(above, signals.positive[word] & ~below, lastLong);
            ruleShorts[word] = carry(below, signals.negative[word] & ~above, lastShort);
            lastLong = ruleLongs[word] >>> 63;
            lastShort = ruleShorts[word] >>> 63;
            shorts[word] &= shortsAllowed;
        }
    }

    /** The position after a decision of this tile, or the one before it. */
    int at(int decision) {
        int bar = decision - from;
        return bar < 0 ? before : (int) (((longs[bar >> 6] >>> bar) & 1) - ((shorts[bar >> 6] >>> bar) & 1));
    }

    /** Lists one side's trades as if nothing were held outside some decisions, and returns how many edges that makes. */
    int listTrades(int side, int first, int end) {
        long[] held = side > 0 ? longs : shorts;
        int count = 0;
        long last = 0;
        for (int word = (first - from) >> 6; word < Tile.words(end - from); word++) {
            long bits = held[word] & within(word, first, end);
            count = list(bits ^ ((bits << 1) | last), word, count);
            last = bits >>> 63;
        }
        edges[count] = end;
        return count + (int) last;
    }

    /** Lists the decisions that go straight from one side to the other, and returns how many there are. */
    int listReversals(int first, int end) {
        int count = 0;
        for (int word = (first - from) >> 6; word < Tile.words(end - from); word++) {
            long reversals =
                    ((longs[word] & earlier(-1, word)) | (shorts[word] & earlier(1, word))) & within(word, first, end);
            count = reversals == 0 ? count : list(reversals, word, count);
        }
        return count;
    }

    /** Lists the tile's decisions that change the position, and returns how many there are. */
    int listChanges() {
        int count = 0;
        for (int word = 0; word < Tile.words(length); word++) {
            count = list(
                    ((longs[word] ^ earlier(1, word)) | (shorts[word] ^ earlier(-1, word)))
                            & within(word, from, from + length),
                    word,
                    count);
        }
        return count;
    }

    /** Writes four places at a time, whether or not there are bits for them, because a loop's uncertain end costs more than that. */
    private int list(long bits, int word, int listed) {
        int first = from + word * Long.SIZE;
        int at = listed;
        long left = bits;
        do {
            edges[at] = first + Long.numberOfTrailingZeros(left);
            left &= left - 1;
            edges[at + 1] = first + Long.numberOfTrailingZeros(left);
            left &= left - 1;
            edges[at + 2] = first + Long.numberOfTrailingZeros(left);
            left &= left - 1;
            edges[at + 3] = first + Long.numberOfTrailingZeros(left);
            left &= left - 1;
            at += 4;
        } while (left != 0);
        return listed + Long.bitCount(bits);
    }

    /** A side's word as it was one bar earlier. */
    private long earlier(int side, int word) {
        long[] held = side > 0 ? longs : shorts;
        return (held[word] << 1) | (word > 0 ? held[word - 1] >>> 63 : before == side ? 1 : 0);
    }

    private long within(int word, int first, int end) {
        int start = from + word * Long.SIZE;
        return (-1L << Math.max(0, first - start)) & (-1L >>> Math.max(0, start + Long.SIZE - end));
    }

    /**
     * Solves {@code held[t] = enter[t] | (held[t - 1] & stay[t])} for a whole word. That is how a carry moves through an
     * adder, so one addition does it.
     */
    private static long carry(long enter, long stay, long heldBefore) {
        long either = enter | stay;
        long carriedIn = (either + enter + heldBefore) ^ either ^ enter;
        return enter | (stay & carriedIn);
    }
}
