package org.candlebench.indicators.stochasticdistance;

import java.util.Optional;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Plot;
import org.candlebench.indicators.Settings;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;

/**
 * Stochastic Distance: how large the latest move is among recent moves, and in which direction. Reads the close.
 *
 * <p>{@code distance = |close - close[t - length1]|} is placed from 0 to 100 between the extremes of the last
 * {@code lookback_length} distances (0 if they are within 1e-12), and signed by the move to give {@code d}. The
 * {@code oscillator} is an EMA of {@code d} over {@code length2} bars. The {@code signal} is 1 if {@code d} is above the
 * oscillator or the oscillator has just risen through {@code os_level}; else -1 if {@code d} is below it or it has just
 * fallen through {@code ob_level}; else 0.
 *
 * <p><b>Warm-up:</b> {@code length1 + lookback_length - 1} bars; a single run needs one more finite value than that.
 *
 * <p><b>NaN:</b> an input that is not finite gives NaN and clears all state.
 */
public final class StochasticDistance extends Indicator<StochasticDistance.Result> {
    private static final Description.Builder ABOUT =
            Description.of("stochastic_distance", "Stochastic Distance", Field.CLOSE);

    public static final Parameter<Integer> LOOKBACK_LENGTH = ABOUT.whole("lookback_length", 200)
            .atLeast(1)
            .upToDataLength()
            .usually(10, 400, 10)
            .preferredAxis()
            .explained("Lookback", "How many earlier moves the latest one is compared with.");
    public static final Parameter<Integer> LENGTH1 = ABOUT.whole("length1", 12)
            .atLeast(1)
            .upToDataLength()
            .usually(1, 50, 1)
            .preferredAxis()
            .explained("Move length", "Bars over which a move is measured.");
    public static final Parameter<Integer> LENGTH2 = ABOUT.whole("length2", 3)
            .atLeast(1)
            .usually(1, 30, 1)
            .explained("Smoothing", "Bars in the average that smooths the oscillator.");
    public static final Parameter<Integer> OB_LEVEL = ABOUT.whole("ob_level", 40)
            .between(0, 100)
            .usually(0, 100, 2)
            .level()
            .explained("Overbought", "The upper level; the trading rule goes long above it.");
    public static final Parameter<Integer> OS_LEVEL = ABOUT.whole("os_level", -40)
            .between(-100, 0)
            .usually(-100, 0, 2)
            .level()
            .explained("Oversold", "The lower level; the trading rule goes short below it.");

    public static final Output OSCILLATOR = ABOUT.output(
            "oscillator",
            "Oscillator",
            Plot.inPane(Plot.Shape.LINE, Plot.Tone.ACCENT).withPartner("signal"));
    public static final Output SIGNAL = ABOUT.output(
            "signal", "Signal", Plot.inPane(Plot.Shape.RIBBON, Plot.Tone.MUTED).byChoice());

    private static final Description DESCRIPTION = ABOUT.summarised(
            "Ranks the size of the latest move among recent moves, from -100 for the largest fall to 100 for the largest rise.");

    private StochasticDistance(Settings settings) {
        super(settings, StochasticDistance::new, Result::new);
    }

    public static StochasticDistance defaults() {
        return new StochasticDistance(DESCRIPTION.defaults());
    }

    public StochasticDistance withLookbackLength(int value) {
        return new StochasticDistance(settings().with(LOOKBACK_LENGTH, value));
    }

    public StochasticDistance withLength1(int value) {
        return new StochasticDistance(settings().with(LENGTH1, value));
    }

    public StochasticDistance withLength2(int value) {
        return new StochasticDistance(settings().with(LENGTH2, value));
    }

    public StochasticDistance withObLevel(int value) {
        return new StochasticDistance(settings().with(OB_LEVEL, value));
    }

    public StochasticDistance withOsLevel(int value) {
        return new StochasticDistance(settings().with(OS_LEVEL, value));
    }

    public Result compute(double[] series) {
        return compute(Candles.ofLine(series));
    }

    @Override
    public Formula formula() {
        return new StochasticDistanceFormula(this);
    }

    @Override
    public Optional<Direction> direction() {
        return Optional.of(Direction.between(bar -> bar.get(OSCILLATOR), get(OB_LEVEL), get(OS_LEVEL)));
    }

    @Override
    public int warmUp() {
        return (int) Math.min(Integer.MAX_VALUE, barsNeeded() - 1);
    }

    @Override
    public int lookBack() {
        return (int) Math.min(Integer.MAX_VALUE, (long) warmUp() + get(LENGTH2) - 1);
    }

    @Override
    public void checkSettings() {
        if (get(OS_LEVEL) >= get(OB_LEVEL)) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER,
                    "os_level must be below ob_level (" + get(OB_LEVEL) + "), not " + get(OS_LEVEL) + ".");
        }
    }

    @Override
    protected long barsNeeded() {
        return (long) get(LOOKBACK_LENGTH) + get(LENGTH1);
    }

    /** The outputs of a run. */
    public static final class Result extends Outputs {
        private Result(Outputs outputs) {
            super(outputs);
        }

        public double[] oscillator() {
            return get(OSCILLATOR);
        }

        public double[] signal() {
            return get(SIGNAL);
        }
    }
}
