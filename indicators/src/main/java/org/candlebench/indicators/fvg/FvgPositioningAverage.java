package org.candlebench.indicators.fvg;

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
 * FVG Positioning Average: the mean level of recent fair value gaps, for each side. Reads open, high, low and close.
 *
 * <p>A bullish gap needs {@code low[t] > high[t-2]} and {@code close[t-1] > high[t-2]}, and its level is {@code high[t-2]}; a
 * bearish gap is the mirror image. A gap must be larger than the mean of {@code high - low} during the first 199 bars, and
 * from then on larger than {@code atr_multiplier} times the 200-bar average true range. It is dated {@code t-2}. Each average
 * is the mean of its side's kept levels; with {@code mid = (open + close) / 2}, {@code bull_mid = max(mid, bull_average)} and
 * {@code bear_mid = min(mid, bear_average)}.
 *
 * <p><b>Warm-up:</b> 2 bars; a single run needs 3 valid bars in a row.
 *
 * <p><b>NaN:</b> a side with no kept gap has neither output. An invalid bar gives NaN and clears all state.
 */
public final class FvgPositioningAverage extends Indicator<FvgPositioningAverage.Result> {
    /** What the lookback counts. */
    public enum LookbackType {
        /** Keeps the gaps dated {@code t - lookback} or later. */
        BAR_COUNT,
        /** Keeps the last {@code lookback} gaps of each side. */
        FVG_COUNT
    }

    private static final Description.Builder ABOUT = Description.of(
                    "fvg_positioning_average",
                    "FVG Positioning Average",
                    Field.OPEN,
                    Field.HIGH,
                    Field.LOW,
                    Field.CLOSE)
            .shortTitle("FVG Average")
            .zones("Kept gaps");

    public static final Parameter<Integer> LOOKBACK = ABOUT.whole("lookback", 30)
            .atLeast(1)
            .usually(3, 150, 3)
            .preferredAxis()
            .explained("Lookback", "How many bars, or gaps, each average remembers.");
    public static final Parameter<LookbackType> LOOKBACK_TYPE = ABOUT.choice("lookback_type", LookbackType.BAR_COUNT)
            .explained("Counted in", "Whether the lookback counts bars or gaps.");
    public static final Parameter<Double> ATR_MULTIPLIER = ABOUT.decimal("atr_multiplier", 0.25)
            .atLeast(0)
            .usually(0, 1.2, 0.025)
            .preferredAxis()
            .explained(
                    "ATR multiplier",
                    "The least size of a gap, in average true ranges; it applies from the 200th bar.");

    public static final Output BULL_AVERAGE =
            ABOUT.output("bull_average", "Bull average", Plot.onPrice(Plot.Shape.LINE, Plot.Tone.BULLISH));
    public static final Output BEAR_AVERAGE =
            ABOUT.output("bear_average", "Bear average", Plot.onPrice(Plot.Shape.LINE, Plot.Tone.BEARISH));
    public static final Output BULL_MID = ABOUT.output(
            "bull_mid",
            "Bull fill",
            Plot.onPrice(Plot.Shape.FILL, Plot.Tone.BULLISH).withPartner("bull_average"));
    public static final Output BEAR_MID = ABOUT.output(
            "bear_mid",
            "Bear fill",
            Plot.onPrice(Plot.Shape.FILL, Plot.Tone.BEARISH).withPartner("bear_average"));

    private static final Description DESCRIPTION = ABOUT.summarised(
            "Averages the levels of recent fair value gaps, the prices that a fast move skipped. Bullish gaps mark support and bearish ones resistance.");

    private FvgPositioningAverage(Settings settings) {
        super(settings, FvgPositioningAverage::new, Result::new);
    }

    public static FvgPositioningAverage defaults() {
        return new FvgPositioningAverage(DESCRIPTION.defaults());
    }

    public FvgPositioningAverage withLookback(int value) {
        return new FvgPositioningAverage(settings().with(LOOKBACK, value));
    }

    public FvgPositioningAverage withLookbackType(LookbackType value) {
        return new FvgPositioningAverage(settings().with(LOOKBACK_TYPE, value));
    }

    public FvgPositioningAverage withAtrMultiplier(double value) {
        return new FvgPositioningAverage(settings().with(ATR_MULTIPLIER, value));
    }

    public Result compute(double[] open, double[] high, double[] low, double[] close) {
        return compute(Candles.of(open, high, low, close));
    }

    @Override
    public Formula formula() {
        return new FvgFormula(this);
    }

    @Override
    public Optional<Direction> direction() {
        return Optional.of(Direction.between(
                bar -> (bar.close() > bar.get(BULL_AVERAGE) ? 1 : 0) - (bar.close() < bar.get(BEAR_AVERAGE) ? 1 : 0),
                0.5,
                -0.5));
    }

    @Override
    public int warmUp() {
        return 2;
    }

    @Override
    public int lookBack() {
        return Math.max(LeastGap.ATR_BARS - 1, get(LOOKBACK_TYPE) == LookbackType.BAR_COUNT ? get(LOOKBACK) : 0);
    }

    @Override
    protected long barsNeeded() {
        return 3;
    }

    @Override
    protected boolean needsBarsInARow() {
        return true;
    }

    /** The outputs of a run. */
    public static final class Result extends Outputs {
        private Result(Outputs outputs) {
            super(outputs);
        }

        public double[] bullAverage() {
            return get(BULL_AVERAGE);
        }

        public double[] bearAverage() {
            return get(BEAR_AVERAGE);
        }

        public double[] bullMid() {
            return get(BULL_MID);
        }

        public double[] bearMid() {
            return get(BEAR_MID);
        }
    }
}
