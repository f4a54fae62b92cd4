package org.candlebench.indicators.fvg;

import static org.candlebench.indicators.fvg.FvgPositioningAverage.ATR_MULTIPLIER;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.BEAR_AVERAGE;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.BEAR_MID;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.BULL_AVERAGE;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.BULL_MID;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.LOOKBACK;
import static org.candlebench.indicators.fvg.FvgPositioningAverage.LOOKBACK_TYPE;

import java.util.List;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.internal.tiles.BitKernels;
import org.candlebench.indicators.internal.tiles.Extremes;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Sink;
import org.candlebench.indicators.internal.tiles.Tile;

/** The cells differ only in their lookback, so they share the gaps and their running totals. */
final class FvgPass implements Pass {
    private final GapKernels kernels;
    private final BitKernels bits;
    private final int[] lookbacks;
    private final LeastGap leastGap;
    private final GapTotals bulls;
    private final GapTotals bears;
    private final double[] least = Tile.buffer();
    private final double[] lastClose = Tile.buffer();
    private final double[] olderEdge = Tile.buffer();
    private final double[] bull = new double[Tile.SIZE + Long.SIZE];
    private final double[] bear = new double[Tile.SIZE + Long.SIZE];
    private final double[] bullMid = Tile.buffer();
    private final double[] bearMid = Tile.buffer();

    FvgPass(List<Indicator<?>> cells, int bars, Kernels kernels) {
        this.kernels = GapKernels.of(kernels);
        bits = kernels.bits();
        lookbacks = cells.stream().mapToInt(cell -> cell.get(LOOKBACK)).toArray();
        leastGap = new LeastGap(cells.get(0).get(ATR_MULTIPLIER));
        boolean countsBars = cells.get(0).get(LOOKBACK_TYPE) == FvgPositioningAverage.LookbackType.BAR_COUNT;
        int longest = Extremes.longest(cells, LOOKBACK, bars);
        bulls = new GapTotals(longest, countsBars, kernels);
        bears = new GapTotals(longest, countsBars, kernels);
    }

    @Override
    public void advance(Tile tile) {
        leastGap.fill(tile, least);
        tile.lagged(Field.CLOSE, 1, lastClose);
        tile.lagged(Field.HIGH, 2, olderEdge);
        kernels.gapLevels(tile.column(Field.LOW), olderEdge, lastClose, least, 1, bull, tile.length());
        tile.lagged(Field.LOW, 2, olderEdge);
        kernels.gapLevels(tile.column(Field.HIGH), olderEdge, lastClose, least, -1, bear, tile.length());
        bulls.advance(bull, tile.length());
        bears.advance(bear, tile.length());
    }

    @Override
    public void outputs(int cell, Sink sink) {
        Tile tile = sink.tile();
        fillAverages(cell, tile);
        sink.put(BULL_AVERAGE, bull);
        sink.put(BEAR_AVERAGE, bear);
        if (sink.wants(BULL_MID) || sink.wants(BEAR_MID)) {
            kernels.heldMiddles(
                    tile.column(Field.OPEN), tile.column(Field.CLOSE), bull, bear, bullMid, bearMid, tile.length());
            sink.put(BULL_MID, bullMid);
            sink.put(BEAR_MID, bearMid);
        }
    }

    @Override
    public void signals(int cell, Tile tile, Signals signals) {
        double[] close = tile.column(Field.CLOSE);
        if (bulls.canMark(tile.length()) && bears.canMark(tile.length())) {
            bulls.markBeyond(close, lookbacks[cell], 1, signals.above, tile.length());
            bears.markBeyond(close, lookbacks[cell], -1, signals.below, tile.length());
        } else {
            fillAverages(cell, tile);
            bits.outside(close, bull, bear, signals.above, signals.below, tile.length());
        }
        for (int word = 0; word < Tile.words(tile.length()); word++) {
            // Above the bull average and below the bear average at once is a line of 0.
            long both = signals.above[word] & signals.below[word];
            signals.above[word] ^= both;
            signals.below[word] ^= both;
            signals.positive[word] = signals.above[word];
            signals.negative[word] = signals.below[word];
        }
    }

    private void fillAverages(int cell, Tile tile) {
        bulls.averages(lookbacks[cell], bull, tile.length());
        bears.averages(lookbacks[cell], bear, tile.length());
    }
}
