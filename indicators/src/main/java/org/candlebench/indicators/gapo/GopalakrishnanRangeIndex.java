package org.candlebench.indicators.gapo;

import org.candlebench.indicators.Description;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Plot;
import org.candlebench.indicators.Settings;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;

/**
 * Gopalakrishnan Range Index (GAPO): {@code ln(highest high - lowest low) / ln(length)} over the last {@code length} bars.
 * Reads high and low. Engines agree within 1e-10 of the largest value, because their logarithms differ in the last bit.
 *
 * <p><b>Warm-up:</b> {@code length - 1} bars; a single run needs {@code length} valid bars.
 *
 * <p><b>NaN:</b> while the window holds an invalid bar, and when the range is not above 0.
 */
public final class GopalakrishnanRangeIndex extends Indicator<GopalakrishnanRangeIndex.Result> {
    private static final Description.Builder ABOUT = Description.of(
                    "gopalakrishnan_range_index", "Gopalakrishnan Range Index", Field.HIGH, Field.LOW)
            .alias("gapo")
            .shortTitle("GAPO");

    public static final Parameter<Integer> LENGTH = ABOUT.whole("length", 5)
            .atLeast(2)
            .upToDataLength()
            .usually(2, 100, 1)
            .preferredAxis()
            .explained("Length", "Bars over which the range is measured.");

    public static final Output VALUES = ABOUT.output("values", "Index", Plot.inPane(Plot.Shape.LINE, Plot.Tone.ACCENT));

    private static final Description DESCRIPTION = ABOUT.summarised(
            "Measures volatility as the logarithm of the recent trading range. It rises as the market turns erratic and falls as it calms.");

    private GopalakrishnanRangeIndex(Settings settings) {
        super(settings, GopalakrishnanRangeIndex::new, Result::new);
    }

    public static GopalakrishnanRangeIndex defaults() {
        return new GopalakrishnanRangeIndex(DESCRIPTION.defaults());
    }

    public GopalakrishnanRangeIndex withLength(int value) {
        return new GopalakrishnanRangeIndex(settings().with(LENGTH, value));
    }

    public Result compute(double[] high, double[] low) {
        return compute(Candles.of(high, high, low, high));
    }

    @Override
    public Formula formula() {
        return new RangeIndexFormula(get(LENGTH));
    }

    @Override
    public int warmUp() {
        return get(LENGTH) - 1;
    }

    @Override
    protected long barsNeeded() {
        return get(LENGTH);
    }

    /** The outputs of a run. */
    public static final class Result extends Outputs {
        private Result(Outputs outputs) {
            super(outputs);
        }

        public double[] values() {
            return get(VALUES);
        }
    }
}
