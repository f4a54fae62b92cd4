package org.candlebench.indicators.dailyfactor;

import java.util.Optional;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Direction;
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
 * Daily Factor: how much of the previous bar's range was body, beside the trend. Reads open, high, low and close.
 *
 * <p>{@code value = |open - close| / (high - low)} of the previous valid bar, and 0 on the first bar or when that range is 0.
 * {@code ema} is the 14-bar EMA of the close. {@code signal} is the sign of {@code close - ema}, doubled when {@code value} is
 * above {@code threshold_level}.
 *
 * <p><b>Warm-up:</b> none.
 *
 * <p><b>NaN:</b> an invalid bar gives NaN and leaves the state as it was.
 */
public final class DailyFactor extends Indicator<DailyFactor.Result> {
    private static final double BAND = 1.5;

    private static final Description.Builder ABOUT =
            Description.of("daily_factor", "Daily Factor", Field.OPEN, Field.HIGH, Field.LOW, Field.CLOSE);

    public static final Parameter<Double> THRESHOLD_LEVEL = ABOUT.decimal("threshold_level", 0.35)
            .between(0, 1)
            .usually(0, 1, 0.01)
            .preferredAxis()
            .level()
            .explained(
                    "Threshold",
                    "The share of its range that a bar's body must fill for the trend to count as strong.");

    public static final Output VALUE = ABOUT.output("value", "Factor", Plot.inPane(Plot.Shape.LINE, Plot.Tone.ACCENT));
    public static final Output EMA = ABOUT.output("ema", "EMA", Plot.onPrice(Plot.Shape.LINE, Plot.Tone.ACCENT));
    public static final Output SIGNAL =
            ABOUT.output("signal", "Regime", Plot.inPane(Plot.Shape.RIBBON, Plot.Tone.MUTED));

    private static final Description DESCRIPTION = ABOUT.summarised(
            "Measures how decisive the last bar was, as its body over its range, and pairs that with the side of a 14-bar average that price is on.");

    private DailyFactor(Settings settings) {
        super(settings, DailyFactor::new, Result::new);
    }

    public static DailyFactor defaults() {
        return new DailyFactor(DESCRIPTION.defaults());
    }

    public DailyFactor withThresholdLevel(double value) {
        return new DailyFactor(settings().with(THRESHOLD_LEVEL, value));
    }

    public Result compute(double[] open, double[] high, double[] low, double[] close) {
        return compute(Candles.of(open, high, low, close));
    }

    @Override
    public Formula formula() {
        return new DailyFactorFormula(get(THRESHOLD_LEVEL));
    }

    @Override
    public Optional<Direction> direction() {
        return Optional.of(Direction.between(bar -> bar.get(SIGNAL), BAND, -BAND));
    }

    @Override
    public int lookBack() {
        return DailyFactorFormula.EMA_BARS - 1;
    }

    /** The outputs of a run. */
    public static final class Result extends Outputs {
        private Result(Outputs outputs) {
            super(outputs);
        }

        public double[] value() {
            return get(VALUE);
        }

        public double[] ema() {
            return get(EMA);
        }

        public double[] signal() {
            return get(SIGNAL);
        }
    }
}
