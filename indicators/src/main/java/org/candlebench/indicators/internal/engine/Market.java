package org.candlebench.indicators.internal.engine;

import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.sweep.TradingRule;

/**
 * The prices and terms that cells are scored on.
 *
 * <p>A position decided at the close of bar {@code t} earns the move into the open of {@code t + 2}. Everything here is
 * indexed by the deciding bar, so that no engine has to shift its positions.
 *
 * @param moves the move earned by each decision, with zeros after the last so that kernels can read whole words
 * @param split the first decision that is paid in the hold-out
 * @param decisions how many decisions are paid before the data ends
 */
@SuppressWarnings("ArrayRecordComponent") // Shared read-only between workers; never compared.
public record Market(double[] moves, int split, int decisions, double fee, boolean fade, boolean longOnly) {
    /** The bars between a decision and its first gain. */
    public static final int DELAY = 2;

    public static Market of(Candles candles, TradingRule rule) {
        if (candles.size() > 1 && candles.time(candles.size() - 1) <= candles.time(0)) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER,
                    "The bars must be oldest first, and the last one is no later than the first.");
        }
        double[] open = candles.open();
        int decisions = Math.max(0, open.length - DELAY);
        double[] moves = new double[decisions + Long.SIZE];
        for (int t = 0; t < decisions; t++) {
            double move = (open[t + 2] - open[t + 1]) / Math.abs(open[t + 1]);
            moves[t] = Double.isFinite(move) ? move : 0;
        }
        int split = Math.max(0, rule.tuningBars(open.length) - DELAY);
        return new Market(moves, split, decisions, rule.feeBps() / 10_000, rule.fades(), rule.isLongOnly());
    }

    /** The position that is really taken when the rule says {@code position}. */
    public int taken(int position) {
        int turned = fade ? -position : position;
        return longOnly ? Math.max(0, turned) : turned;
    }

    /** What a decision earns, after the fee for changing from the one before. */
    public double gain(int decision, int held, int heldBefore) {
        return held * moves[decision] - fee * Math.abs(held - heldBefore);
    }
}
