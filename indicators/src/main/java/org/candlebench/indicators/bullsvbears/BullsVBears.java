package org.candlebench.indicators.bullsvbears;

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
 * Bulls v Bears: how far bars reach above an average, against how far they reach below it. Reads high, low and close.
 *
 * <p>With {@code ma} an average of the close, {@code bull = high - ma} and {@code bear = ma - low}.
 *
 * <ul>
 *   <li>{@link Method#NORMALIZED}: each leg is scaled as {@code ((x - min) / (max - min) - 0.5) * 100} over
 *       {@code normalized_bars_back} bars, and {@code value} is scaled bull less scaled bear. The bands are plus and minus
 *       {@code threshold_level}.
 *   <li>{@link Method#RAW}: {@code value = bull - bear}. The bands lie {@code raw_threshold_percentile} percent of the way
 *       up, and down, the value's range over {@code raw_rolling_period} bars.
 * </ul>
 *
 * <p><b>Warm-up:</b> none for the EMA, {@code period - 1} bars for the others. Windows may be partly filled.
 *
 * <p><b>NaN:</b> a close that is not finite restarts the average. The legs need finite high, low and average; windows pass
 * over NaN. A normalised value is NaN while either leg is flat, and the four signals are NaN where the value is.
 */
public final class BullsVBears extends Indicator<BullsVBears.Result> {
    /** The kind of average. */
    public enum Average {
        EMA,
        SMA,
        WMA
    }

    /** How the legs are compared. */
    public enum Method {
        NORMALIZED,
        RAW
    }

    private static final Description.Builder ABOUT =
            Description.of("bulls_v_bears", "Bulls v Bears", Field.HIGH, Field.LOW, Field.CLOSE);

    public static final Parameter<Integer> PERIOD = ABOUT.whole("period", 14)
            .atLeast(1)
            .usually(2, 100, 2)
            .preferredAxis()
            .explained("Period", "Bars in the average that highs and lows are measured from.");
    public static final Parameter<Average> MA_TYPE = ABOUT.choice("ma_type", Average.EMA)
            .explained("Average", "Exponential, simple or weighted average of the close.");
    public static final Parameter<Method> CALCULATION_METHOD = ABOUT.choice("calculation_method", Method.NORMALIZED)
            .explained("Method", "Normalized scales the value to run from -100 to 100; raw keeps it in price units.");
    public static final Parameter<Integer> NORMALIZED_BARS_BACK = ABOUT.whole("normalized_bars_back", 120)
            .atLeast(1)
            .usually(10, 500, 10)
            .onlyWhen(CALCULATION_METHOD, Method.NORMALIZED)
            .explained("Bars back", "Bars over which each side's strength is scaled.");
    public static final Parameter<Integer> RAW_ROLLING_PERIOD = ABOUT.whole("raw_rolling_period", 50)
            .atLeast(1)
            .usually(5, 250, 5)
            .onlyWhen(CALCULATION_METHOD, Method.RAW)
            .explained("Rolling period", "Bars whose range of values sets the raw bands.");
    public static final Parameter<Double> RAW_THRESHOLD_PERCENTILE = ABOUT.decimal("raw_threshold_percentile", 95)
            .between(80, 99)
            .usually(80, 99, 0.5)
            .preferredAxis()
            .onlyWhen(CALCULATION_METHOD, Method.RAW)
            .explained("Percentile", "How far up and down that range the bands lie; higher gives fewer signals.");
    public static final Parameter<Double> THRESHOLD_LEVEL = ABOUT.decimal("threshold_level", 80)
            .between(0, 100)
            .usually(0, 98, 2)
            .preferredAxis()
            .onlyWhen(CALCULATION_METHOD, Method.NORMALIZED)
            .explained("Threshold", "The value beyond which a signal begins; higher gives fewer signals.");

    public static final Output VALUE =
            ABOUT.output("value", "Value", Plot.inPane(Plot.Shape.HISTOGRAM, Plot.Tone.ACCENT));
    public static final Output BULL = ABOUT.output(
            "bull", "Bull leg", Plot.inPane(Plot.Shape.LINE, Plot.Tone.BULLISH).byChoice());
    public static final Output BEAR = ABOUT.output(
            "bear", "Bear leg", Plot.inPane(Plot.Shape.LINE, Plot.Tone.BEARISH).byChoice());
    public static final Output MA = ABOUT.output(
            "ma", "Average", Plot.onPrice(Plot.Shape.LINE, Plot.Tone.ACCENT).byChoice());
    public static final Output UPPER = ABOUT.output("upper", "Upper", Plot.inPane(Plot.Shape.BAND, Plot.Tone.BULLISH));
    public static final Output LOWER = ABOUT.output("lower", "Lower", Plot.inPane(Plot.Shape.BAND, Plot.Tone.BEARISH));
    public static final Output BULLISH_SIGNAL =
            ABOUT.output("bullish_signal", "Bullish signal", Plot.onPrice(Plot.Shape.ARROW, Plot.Tone.BULLISH));
    public static final Output BEARISH_SIGNAL =
            ABOUT.output("bearish_signal", "Bearish signal", Plot.onPrice(Plot.Shape.ARROW, Plot.Tone.BEARISH));
    public static final Output ZERO_CROSS_UP =
            ABOUT.output("zero_cross_up", "Zero cross up", Plot.inPane(Plot.Shape.DOT, Plot.Tone.BULLISH));
    public static final Output ZERO_CROSS_DOWN =
            ABOUT.output("zero_cross_down", "Zero cross down", Plot.inPane(Plot.Shape.DOT, Plot.Tone.BEARISH));

    private static final Description DESCRIPTION = ABOUT.summarised(
            "Weighs how far highs reach above an average against how far lows reach below it. Beyond a band, one side is in control.");

    private BullsVBears(Settings settings) {
        super(settings, BullsVBears::new, Result::new);
    }

    public static BullsVBears defaults() {
        return new BullsVBears(DESCRIPTION.defaults());
    }

    public BullsVBears withPeriod(int value) {
        return new BullsVBears(settings().with(PERIOD, value));
    }

    public BullsVBears withMaType(Average value) {
        return new BullsVBears(settings().with(MA_TYPE, value));
    }

    public BullsVBears withCalculationMethod(Method value) {
        return new BullsVBears(settings().with(CALCULATION_METHOD, value));
    }

    public BullsVBears withNormalizedBarsBack(int value) {
        return new BullsVBears(settings().with(NORMALIZED_BARS_BACK, value));
    }

    public BullsVBears withRawRollingPeriod(int value) {
        return new BullsVBears(settings().with(RAW_ROLLING_PERIOD, value));
    }

    public BullsVBears withRawThresholdPercentile(double value) {
        return new BullsVBears(settings().with(RAW_THRESHOLD_PERCENTILE, value));
    }

    public BullsVBears withThresholdLevel(double value) {
        return new BullsVBears(settings().with(THRESHOLD_LEVEL, value));
    }

    public Result compute(double[] high, double[] low, double[] close) {
        return compute(Candles.of(close, high, low, close));
    }

    @Override
    public Formula formula() {
        return new BullsVBearsFormula(this);
    }

    @Override
    public Optional<Direction> direction() {
        return Optional.of(new Direction(bar -> bar.get(VALUE), bar -> bar.get(UPPER), bar -> bar.get(LOWER)));
    }

    @Override
    public int warmUp() {
        return get(MA_TYPE) == Average.EMA ? 0 : get(PERIOD) - 1;
    }

    @Override
    public int lookBack() {
        long window = get(get(CALCULATION_METHOD) == Method.RAW ? RAW_ROLLING_PERIOD : NORMALIZED_BARS_BACK);
        return (int) Math.min(Integer.MAX_VALUE, window + get(PERIOD) - 2);
    }

    /** The outputs of a run. */
    public static final class Result extends Outputs {
        private Result(Outputs outputs) {
            super(outputs);
        }

        public double[] value() {
            return get(VALUE);
        }

        public double[] bull() {
            return get(BULL);
        }

        public double[] bear() {
            return get(BEAR);
        }

        public double[] ma() {
            return get(MA);
        }

        public double[] upper() {
            return get(UPPER);
        }

        public double[] lower() {
            return get(LOWER);
        }

        public double[] bullishSignal() {
            return get(BULLISH_SIGNAL);
        }

        public double[] bearishSignal() {
            return get(BEARISH_SIGNAL);
        }

        public double[] zeroCrossUp() {
            return get(ZERO_CROSS_UP);
        }

        public double[] zeroCrossDown() {
            return get(ZERO_CROSS_DOWN);
        }
    }
}
