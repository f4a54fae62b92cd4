package org.candlebench.indicators.sweep;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import org.candlebench.indicators.Direction;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The terms of trading. Orders fill at the next open; see {@link Direction} for
 * when they are placed. Immutable.
 */
public final class TradingRule {
    private static final TradingRule DEFAULTS = new TradingRule(5, 30, false, false, false, 0, OptionalLong.empty());

    private final double feeBps;
    private final double holdOutPercent;
    private final boolean fade;
    private final boolean longOnly;
    private final boolean ownCommission;
    private final int warmUp;
    private final OptionalLong holdOutFrom;

    private TradingRule(
            double feeBps,
            double holdOutPercent,
            boolean fade,
            boolean longOnly,
            boolean ownCommission,
            int warmUp,
            OptionalLong holdOutFrom) {
        this.holdOutFrom = holdOutFrom;
        this.warmUp = warmUp;
        this.ownCommission = ownCommission;
        this.feeBps = feeBps;
        this.holdOutPercent = holdOutPercent;
        this.fade = fade;
        this.longOnly = longOnly;
    }

    /** A fee of 5 basis points, 30 percent held out, both directions, no warm-up. */
    public static TradingRule defaults() {
        return DEFAULTS;
    }

    /** The fee for each unit by which the position changes, in hundredths of a percent. */
    public TradingRule withFeeBps(double basisPoints) {
        if (!(basisPoints >= 0 && basisPoints <= 10_000)) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER,
                    "The fee must be from 0 to 10000 basis points, not " + basisPoints + ".");
        }
        return new TradingRule(basisPoints, holdOutPercent, fade, longOnly, ownCommission, warmUp, holdOutFrom);
    }

    /** The share of the bars, at the end, that is scored apart and plays no part in ranking. */
    public TradingRule withHoldOutPercent(double percent) {
        if (!(percent >= 0 && percent < 100)) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER,
                    "The hold-out must be 0 or more and below 100 percent, not " + percent + ".");
        }
        return new TradingRule(feeBps, percent, fade, longOnly, ownCommission, warmUp, OptionalLong.empty());
    }

    /** Whether to take the opposite of every position. A script is refused with it. */
    public TradingRule withFade(boolean on) {
        return new TradingRule(feeBps, holdOutPercent, on, longOnly, ownCommission, warmUp, holdOutFrom);
    }

    /** Whether to stay out where the position, after any fade, would be short. */
    public TradingRule withLongOnly(boolean on) {
        return new TradingRule(feeBps, holdOutPercent, fade, on, ownCommission, warmUp, holdOutFrom);
    }

    /** Whether a script pays the commission that it declares, and not the fee. */
    public TradingRule withOwnCommission(boolean on) {
        return new TradingRule(feeBps, holdOutPercent, fade, longOnly, on, warmUp, holdOutFrom);
    }

    /** The first so many bars give no signal, and a script's entries on them are dropped. See {@link Sweep#longestLookBack}. */
    public TradingRule withWarmUp(int bars) {
        if (bars < 0) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER, "The warm-up must be 0 bars or more, not " + bars + ".");
        }
        return new TradingRule(feeBps, holdOutPercent, fade, longOnly, ownCommission, bars, holdOutFrom);
    }

    /** The hold-out begins at a time, whatever share of some candles that leaves. */
    TradingRule withHoldOutFrom(long time) {
        return new TradingRule(feeBps, holdOutPercent, fade, longOnly, ownCommission, warmUp, OptionalLong.of(time));
    }

    public int warmUp() {
        return warmUp;
    }

    public boolean keepsOwnCommission() {
        return ownCommission;
    }

    public double feeBps() {
        return feeBps;
    }

    public double holdOutPercent() {
        return holdOutPercent;
    }

    public boolean fades() {
        return fade;
    }

    public boolean isLongOnly() {
        return longOnly;
    }

    /** How many of the bars come before the hold-out. */
    public int tuningBars(int bars) {
        return bars
                - BigDecimal.valueOf(holdOutPercent)
                        .multiply(BigDecimal.valueOf(bars))
                        .movePointLeft(2)
                        .intValue();
    }

    /** The same for some candles, which a rule that a {@linkplain Basket#split basket has split} cuts at its date. */
    int tuningBars(Candles candles) {
        if (holdOutFrom.isEmpty()) {
            return tuningBars(candles.size());
        }
        int low = 0;
        for (int high = candles.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (candles.time(middle) < holdOutFrom.getAsLong()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** These terms on some candles, with the two parts as blocks. */
    ScoringPlan plan(Candles candles, boolean keepsAccount) {
        return plan(candles, new int[] {0, tuningBars(candles), candles.size()}, keepsAccount);
    }

    ScoringPlan plan(Candles candles, int[] edges, boolean keepsAccount) {
        if (candles.size() > 1 && candles.time(candles.size() - 1) <= candles.time(0)) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER,
                    "The bars must be oldest first, and the last one is no later than the first.");
        }
        // A symbol that was listed late may still trade in the hold-out of its basket.
        int usable = holdOutFrom.isEmpty() ? tuningBars(candles) : candles.size();
        if (warmUp > 0 && warmUp >= usable) {
            throw new IndicatorException(
                    IndicatorException.Kind.TOO_FEW_BARS,
                    String.format(
                            Locale.ROOT,
                            "A warm-up of %,d bars leaves none of the %,d %s to trade; shorten it, or use more bars.",
                            warmUp,
                            usable,
                            holdOutFrom.isEmpty() ? "tuning bars" : "bars"));
        }
        return new ScoringPlan(
                candles, new Terms(feeBps / 10_000, fade, longOnly, ownCommission, warmUp), edges, keepsAccount);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TradingRule that
                && feeBps == that.feeBps
                && holdOutPercent == that.holdOutPercent
                && fade == that.fade
                && longOnly == that.longOnly
                && ownCommission == that.ownCommission
                && warmUp == that.warmUp
                && holdOutFrom.equals(that.holdOutFrom);
    }

    @Override
    public int hashCode() {
        return Objects.hash(feeBps + 0.0, holdOutPercent + 0.0, fade, longOnly, ownCommission, warmUp, holdOutFrom);
    }
}
