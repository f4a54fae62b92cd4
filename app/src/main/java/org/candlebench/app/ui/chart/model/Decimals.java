package org.candlebench.app.ui.chart.model;

import java.util.HashMap;
import java.util.Map;
import org.candlebench.app.market.Traits;
import org.candlebench.app.session.BarSeries;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Instrument;
import org.jspecify.annotations.Nullable;

/** How many decimals the prices of some bars need. A long history has more in its cheap years, so it is judged in blocks. */
final class Decimals {
    private static final int BLOCK = 128;
    private static final int MOST_BLOCKS = 4;

    private final Map<Integer, Integer> known = new HashMap<>();
    private @Nullable Candles judged;

    /** {@code latest} serves for the bars that a feed has added. */
    int of(BarSeries bars, int from, int to, int latest) {
        Candles history = bars.history();
        if (!history.equals(judged)) {
            judged = history;
            known.clear();
        }
        int first = from / BLOCK;
        int last = (Math.min(history.size(), Math.max(to, from + 1)) - 1) / BLOCK;
        int most = to >= history.size() ? latest : 0;
        // On round numbers of blocks, so that a pan finds most of them known.
        int step = Integer.highestOneBit(1 + (last - first) / MOST_BLOCKS);
        for (int block = first / step * step; from < history.size() && block <= last; block += step) {
            most = Math.max(
                    most,
                    known.computeIfAbsent(
                            block,
                            each -> Traits.decimalsOf(Instrument.judgedBy(
                                    history, each * BLOCK, Math.min(history.size(), (each + 1) * BLOCK)))));
        }
        return most;
    }
}
