package org.candlebench.indicators.bullsvbears;

import static org.candlebench.indicators.bullsvbears.BullsVBears.BEAR;
import static org.candlebench.indicators.bullsvbears.BullsVBears.BEARISH_SIGNAL;
import static org.candlebench.indicators.bullsvbears.BullsVBears.BULL;
import static org.candlebench.indicators.bullsvbears.BullsVBears.BULLISH_SIGNAL;
import static org.candlebench.indicators.bullsvbears.BullsVBears.CALCULATION_METHOD;
import static org.candlebench.indicators.bullsvbears.BullsVBears.LOWER;
import static org.candlebench.indicators.bullsvbears.BullsVBears.MA;
import static org.candlebench.indicators.bullsvbears.BullsVBears.MA_TYPE;
import static org.candlebench.indicators.bullsvbears.BullsVBears.NORMALIZED_BARS_BACK;
import static org.candlebench.indicators.bullsvbears.BullsVBears.PERIOD;
import static org.candlebench.indicators.bullsvbears.BullsVBears.RAW_ROLLING_PERIOD;
import static org.candlebench.indicators.bullsvbears.BullsVBears.RAW_THRESHOLD_PERCENTILE;
import static org.candlebench.indicators.bullsvbears.BullsVBears.THRESHOLD_LEVEL;
import static org.candlebench.indicators.bullsvbears.BullsVBears.UPPER;
import static org.candlebench.indicators.bullsvbears.BullsVBears.VALUE;
import static org.candlebench.indicators.bullsvbears.BullsVBears.ZERO_CROSS_DOWN;
import static org.candlebench.indicators.bullsvbears.BullsVBears.ZERO_CROSS_UP;

import java.util.List;
import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.Reading;
import org.candlebench.indicators.internal.rolling.ExponentialAverage;
import org.candlebench.indicators.internal.rolling.MovingAverage;
import org.candlebench.indicators.internal.rolling.RollingExtreme;
import org.candlebench.indicators.internal.rolling.WindowAverage;
import org.candlebench.indicators.internal.tiles.Kernels;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Tiled;

final class BullsVBearsFormula implements Formula, Tiled {
    private final boolean normalized;
    private final double threshold;
    private final double percentile;
    private final MovingAverage average;
    /** The first pair follows the bull leg, or in raw mode the value. */
    private final RollingExtreme firstLowest;

    private final RollingExtreme firstHighest;
    private final RollingExtreme bearLowest;
    private final RollingExtreme bearHighest;
    private double lastValue = Double.NaN;

    BullsVBearsFormula(BullsVBears settings) {
        normalized = settings.get(CALCULATION_METHOD) == BullsVBears.Method.NORMALIZED;
        threshold = settings.get(THRESHOLD_LEVEL);
        percentile = settings.get(RAW_THRESHOLD_PERCENTILE);
        average = averageOf(settings);
        int window = settings.get(normalized ? NORMALIZED_BARS_BACK : RAW_ROLLING_PERIOD);
        firstLowest = RollingExtreme.lowest(window);
        firstHighest = RollingExtreme.highest(window);
        bearLowest = RollingExtreme.lowest(window);
        bearHighest = RollingExtreme.highest(window);
    }

    static MovingAverage averageOf(Indicator<?> settings) {
        int period = settings.get(PERIOD);
        return switch (settings.get(MA_TYPE)) {
            case EMA -> new ExponentialAverage(period);
            case SMA -> WindowAverage.simple(period);
            case WMA -> WindowAverage.weighted(period);
        };
    }

    @Override
    public void step(Reading bar, boolean commit) {
        double ma = average.next(bar.close(), commit);
        boolean valid = Double.isFinite(bar.high()) && Double.isFinite(bar.low()) && Double.isFinite(ma);
        double bull = valid ? bar.high() - ma : Double.NaN;
        double bear = valid ? ma - bar.low() : Double.NaN;
        double value;
        double upper;
        double lower;
        if (normalized) {
            value = LegKernels.scaled(bull, firstLowest.next(bull, commit), firstHighest.next(bull, commit))
                    - LegKernels.scaled(bear, bearLowest.next(bear, commit), bearHighest.next(bear, commit));
            upper = threshold;
            lower = 0 - threshold;
        } else {
            value = bull - bear;
            double lowest = firstLowest.next(value, commit);
            double range = firstHighest.next(value, commit) - lowest;
            upper = lowest + range * (percentile / 100);
            lower = lowest + range * ((100 - percentile) / 100);
        }
        bar.set(MA, ma);
        bar.set(BULL, bull);
        bar.set(BEAR, bear);
        bar.set(VALUE, value);
        bar.set(UPPER, upper);
        bar.set(LOWER, lower);
        if (!Double.isNaN(value)) {
            bar.set(BULLISH_SIGNAL, value > upper ? 1 : 0);
            bar.set(BEARISH_SIGNAL, value < lower ? 1 : 0);
            bar.set(ZERO_CROSS_UP, value > 0 && lastValue <= 0 ? 1 : 0);
            bar.set(ZERO_CROSS_DOWN, value < 0 && lastValue >= 0 ? 1 : 0);
            lastValue = commit ? value : lastValue;
        }
    }

    @Override
    public List<Parameter<?>> shared() {
        return List.of(PERIOD, MA_TYPE, CALCULATION_METHOD);
    }

    @Override
    public Pass pass(List<Indicator<?>> cells, int bars, Kernels kernels) {
        return new BullsVBearsPass(cells, bars, kernels);
    }
}
