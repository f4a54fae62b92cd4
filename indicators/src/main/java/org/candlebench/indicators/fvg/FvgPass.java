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
import org.candlebench.indicators.internal.tiles.Extremes;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Signals;
import org.candlebench.indicators.internal.tiles.Sink;
import org.candlebench.indicators.internal.tiles.Tile;

/** The cells differ only in their lookback, so they share the gaps and their running totals. */
final class FvgPass implements Pass {
    private final Kernels kernels;
    private final int[] lookbacks;
    private final GapFinder finder;
    private final GapTotals bulls;
    private final GapTotals bears;
    private final double[] bull = Tile.buffer();
    private final double[] bear = Tile.buffer();
    private final double[] bullMid = Tile.buffer();
    private final double[] bearMid = Tile.buffer();

    FvgPass(List<Indicator<?>> cells, int bars, Kernels kernels) {
        this.kernels = kernels;
        lookbacks = cells.stream().mapToInt(cell -> cell.get(LOOKBACK)).toArray();
        finder = new GapFinder(cells.get(0).get(ATR_MULTIPLIER));
        boolean countsBars = cells.get(0).get(LOOKBACK_TYPE) == FvgPositioningAverage.LookbackType.BAR_COUNT;
        int longest = Extremes.longest(cells, LOOKBACK, bars);
        bulls = new GapTotals(longest, countsBars, kernels.windows());
        bears = new GapTotals(longest, countsBars, kernels.windows());
    }

    @Override
    public void advance(Tile tile) {
        double[] open = tile.column(Field.OPEN);
        double[] high = tile.column(Field.HIGH);
        double[] low = tile.column(Field.LOW);
        double[] close = tile.column(Field.CLOSE);
        for (int i = 0; i < tile.length(); i++) {
            boolean valid = finder.next(open[i], high[i], low[i], close[i], true);
            bull[i] = valid ? finder.bullLevel() : Double.POSITIVE_INFINITY;
            bear[i] = valid ? finder.bearLevel() : Double.POSITIVE_INFINITY;
        }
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
            kernels.bars()
                    .heldMiddles(
                            tile.column(Field.OPEN),
                            tile.column(Field.CLOSE),
                            bull,
                            bear,
                            bullMid,
                            bearMid,
                            tile.length());
            sink.put(BULL_MID, bullMid);
            sink.put(BEAR_MID, bearMid);
        }
    }

    @Override
    public void signals(int cell, Tile tile, Signals signals) {
        fillAverages(cell, tile);
        kernels.bits().outside(tile.column(Field.CLOSE), bull, bear, signals.above, signals.below, tile.length());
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
