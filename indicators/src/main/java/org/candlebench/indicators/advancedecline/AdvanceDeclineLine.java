package org.candlebench.indicators.advancedecline;

import java.util.List;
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
 * Advance/Decline Line: the running total of one series, meant to be advancing less declining issues. Engines agree within
 * 1e-10 of the largest value, because they add in different orders. Its batch is {@link #computeEach}, with a row per series.
 *
 * <p><b>Warm-up:</b> none.
 *
 * <p><b>NaN:</b> an input that is not finite gives NaN, and the next finite one starts a new total.
 */
public final class AdvanceDeclineLine extends Indicator<AdvanceDeclineLine.Result> {
    /** The series to take from candles. */
    public enum Source {
        CLOSE,
        OPEN,
        HIGH,
        LOW,
        VOLUME,
        HL2,
        HLC3,
        OHLC4;

        /** The columns whose mean it is. */
        List<Field> fields() {
            return switch (this) {
                case CLOSE -> List.of(Field.CLOSE);
                case OPEN -> List.of(Field.OPEN);
                case HIGH -> List.of(Field.HIGH);
                case LOW -> List.of(Field.LOW);
                case VOLUME -> List.of(Field.VOLUME);
                case HL2 -> List.of(Field.HIGH, Field.LOW);
                case HLC3 -> List.of(Field.HIGH, Field.LOW, Field.CLOSE);
                case OHLC4 -> List.of(Field.OPEN, Field.HIGH, Field.LOW, Field.CLOSE);
            };
        }
    }

    private static final Description.Builder ABOUT =
            Description.of("advance_decline_line", "Advance/Decline Line", Field.CLOSE);

    public static final Parameter<Source> SOURCE = ABOUT.choice("source", Source.CLOSE)
            .explained(
                    "Source",
                    "The series to add up. A file of advances and declines has their difference as its close.");

    public static final Output VALUES = ABOUT.output("values", "Total", Plot.inPane(Plot.Shape.LINE, Plot.Tone.ACCENT));

    private static final Description DESCRIPTION = ABOUT.summarised(
            "Adds up a breadth series, advancing less declining issues, to show whether most of a market is taking part in its move.");

    private AdvanceDeclineLine(Settings settings) {
        super(settings, AdvanceDeclineLine::new, Result::new);
    }

    public static AdvanceDeclineLine defaults() {
        return new AdvanceDeclineLine(DESCRIPTION.defaults());
    }

    public AdvanceDeclineLine withSource(Source value) {
        return new AdvanceDeclineLine(settings().with(SOURCE, value));
    }

    /** Totals the series itself, whatever the source is set to. */
    public Result compute(double[] series) {
        return defaults().compute(Candles.ofLine(series));
    }

    @Override
    public Formula formula() {
        return new RunningTotalFormula(inputs());
    }

    @Override
    public List<Field> inputs() {
        return get(SOURCE).fields();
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
