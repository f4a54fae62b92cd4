package org.candlebench.indicators.ad;

import org.candlebench.indicators.Description;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Plot;
import org.candlebench.indicators.Settings;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;

/**
 * Accumulation/Distribution Line: the running total of {@code ((close - low) - (high - close)) / (high - low) * volume}. A bar
 * with {@code high = low} adds 0. Engines agree within 1e-10 of the largest value, because they add in different orders.
 * Its batch is {@link #computeEach}, with a row per security.
 *
 * <p><b>Warm-up:</b> none.
 *
 * <p><b>NaN:</b> an invalid bar gives NaN, and the total carries on after it.
 */
public final class AccumulationDistribution extends Indicator<AccumulationDistribution.Result> {
    private static final Description.Builder ABOUT = Description.of(
                    "ad", "Accumulation/Distribution Line", Field.HIGH, Field.LOW, Field.CLOSE, Field.VOLUME)
            .shortTitle("A/D");

    public static final Output VALUES = ABOUT.output("values", "Total", Plot.inPane(Plot.Shape.LINE, Plot.Tone.ACCENT));

    private static final AccumulationDistribution ONLY = new AccumulationDistribution(ABOUT.summarised(
                    "Adds up volume, counted as buying when a bar closes near its high and as selling when it closes near its low.")
            .defaults());

    private AccumulationDistribution(Settings settings) {
        super(settings, AccumulationDistribution::new, Result::new);
    }

    public static AccumulationDistribution defaults() {
        return ONLY;
    }

    public Result compute(double[] high, double[] low, double[] close, double[] volume) {
        return compute(Candles.of(close, high, low, close, volume));
    }

    @Override
    public Formula formula() {
        return new MoneyFlowFormula();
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
