package org.candlebench.indicators.internal.engine;

import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.Positions;
import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Tile;

/** Applies the trading rule to words of 64 bars, one bit for each, and totals the gains. */
final class WordScorer {
    private final Market market;
    private final BitKernels kernels;
    private final long[] wasLong;
    private final long[] wasShort;
    private final Positions positions = new Positions();

    WordScorer(Market market, int cells, BitKernels kernels) {
        this.market = market;
        this.kernels = kernels;
        wasLong = new long[cells];
        wasShort = new long[cells];
    }

    void score(int cell, Tile tile, Signals signals, Totals totals) {
        long lastLong = wasLong[cell];
        long lastShort = wasShort[cell];
        long shortsAllowed = market.longOnly() ? 0 : -1;
        int trades = 0;
        int barsHeld = 0;
        for (int word = 0; word < Tile.words(tile.length()); word++) {
            int bars = Math.min(Long.SIZE, tile.length() - word * Long.SIZE);
            long inTile = -1L >>> -bars;
            long above = signals.above[word];
            long below = signals.below[word];
            long ruleLong = carry(above, signals.positive[word] & ~below, lastLong);
            long ruleShort = carry(below & ~above, signals.negative[word] & ~above, lastShort);
            long ruleLongBefore = ruleLong << 1 | lastLong;
            long ruleShortBefore = ruleShort << 1 | lastShort;
            lastLong = ruleLong >>> (bars - 1) & 1;
            lastShort = ruleShort >>> (bars - 1) & 1;

            long longs = (market.fade() ? ruleShort : ruleLong) & inTile;
            long shorts = (market.fade() ? ruleLong : ruleShort) & inTile & shortsAllowed;
            long longChanges = (longs ^ (market.fade() ? ruleShortBefore : ruleLongBefore)) & inTile;
            long shortChanges = (shorts ^ (market.fade() ? ruleLongBefore : ruleShortBefore)) & inTile & shortsAllowed;
            positions.longs[word] = longs;
            positions.shorts[word] = shorts;
            positions.longChanges[word] = longChanges;
            positions.shortChanges[word] = shortChanges;
            trades += Long.bitCount((longs & longChanges) | (shorts & shortChanges));
            barsHeld += Long.bitCount(longs | shorts);
        }
        wasLong[cell] = lastLong;
        wasShort[cell] = lastShort;
        totals.trades += trades;
        totals.barsHeld += barsHeld;
        kernels.addGains(positions, market.moves(), tile.from(), tile.length(), market.fee(), totals);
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
