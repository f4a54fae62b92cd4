package org.candlebench.indicators;

import java.util.Arrays;
import java.util.List;

/** One bar and an indicator's outputs for it. A stream fills the same object again for every bar. */
public final class Reading {
    private final List<Output> outputs;
    private final double[] values;
    private long time;
    private int offset;
    private long nextTime;
    private double open;
    private double high;
    private double low;
    private double close;
    private double volume;

    Reading(Description description) {
        outputs = description.series();
        values = new double[outputs.size()];
    }

    /** When the bar opened, in milliseconds since 1970 UTC. A bar that came without a time follows the one before it. */
    public long time() {
        return time;
    }

    /** The bar's offset from UTC in seconds. */
    public int offset() {
        return offset;
    }

    /** When the next bar opens, if that is known; else this bar's own {@link #time}. */
    public long nextTime() {
        return nextTime;
    }

    public double open() {
        return open;
    }

    public double high() {
        return high;
    }

    public double low() {
        return low;
    }

    public double close() {
        return close;
    }

    public double volume() {
        return volume;
    }

    /** The output's value on this bar, or NaN. */
    public double get(Output output) {
        if (output.index() >= values.length || !outputs.get(output.index()).equals(output)) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER, "The output " + output + " belongs to another indicator.");
        }
        return values[output.index()];
    }

    /** For a {@link Formula}: gives an output its value. Outputs that are not set stay NaN. */
    public void set(Output output, double value) {
        values[output.index()] = value;
    }

    void setTime(long barTime, int barOffset) {
        time = barTime;
        offset = barOffset;
        nextTime = barTime;
    }

    void setNextTime(long next) {
        nextTime = next;
    }

    void start(double barOpen, double barHigh, double barLow, double barClose, double barVolume) {
        open = barOpen;
        high = barHigh;
        low = barLow;
        close = barClose;
        volume = barVolume;
        Arrays.fill(values, Double.NaN);
    }
}
