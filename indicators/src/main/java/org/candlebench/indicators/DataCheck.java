package org.candlebench.indicators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;

/** Decides whether candles are enough for an indicator. It scans only as far as it must, and only once for a grid. */
public final class DataCheck {
    private final Candles candles;
    private List<Field> inputs = List.of();
    private int scanned;
    private int valid;
    private int run;
    private int longestRun;

    public DataCheck(Candles candles) {
        this.candles = candles;
    }

    /** Throws what a single run would. */
    public synchronized void require(Indicator<?> indicator) {
        indicator.checkSettings();
        Description description = indicator.description();
        if (candles.size() == 0) {
            throw new IndicatorException(
                    IndicatorException.Kind.EMPTY_INPUT, description.title() + " was given no bars.");
        }
        if (count(indicator.inputs(), 1, false) == 0) {
            throw new IndicatorException(
                    IndicatorException.Kind.NO_VALID_BAR, description.title() + " needs " + whatIsMissing() + ".");
        }
        for (Parameter<?> parameter : description.parameters()) {
            if (parameter.isLimitedByData()
                    && indicator.get(parameter) instanceof Integer bars
                    && bars > candles.size()) {
                throw new IndicatorException(
                        IndicatorException.Kind.BAD_PARAMETER,
                        parameter + " must be " + parameter.allowed() + " (" + candles.size() + "), not " + bars + ".");
            }
        }
        long needed = indicator.barsNeeded();
        int found = count(inputs, needed, indicator.needsBarsInARow());
        if (found < needed) {
            throw new IndicatorException(
                    IndicatorException.Kind.TOO_FEW_BARS,
                    description.title() + " needs " + needed + " valid bars"
                            + (indicator.needsBarsInARow() ? " in a row" : "")
                            + " with these settings, and the data has " + found + ".");
        }
    }

    private int count(List<Field> fields, long enough, boolean inARow) {
        if (!fields.equals(inputs)) {
            inputs = fields;
            scanned = valid = run = longestRun = 0;
        }
        while (scanned < candles.size() && (inARow ? longestRun : valid) < enough) {
            boolean finite = true;
            for (int i = 0; i < fields.size(); i++) {
                finite &= Double.isFinite(candles.column(fields.get(i))[scanned]);
            }
            scanned++;
            valid += finite ? 1 : 0;
            run = finite ? run + 1 : 0;
            longestRun = Math.max(longestRun, run);
        }
        return inARow ? longestRun : valid;
    }

    private String whatIsMissing() {
        for (Field field : inputs) {
            if (Arrays.stream(candles.column(field)).noneMatch(Double::isFinite)) {
                return field + ", and no bar has any";
            }
        }
        return "a bar with all of " + inputs.stream().map(Field::toString).collect(Collectors.joining(", "))
                + ", and there is none";
    }
}
