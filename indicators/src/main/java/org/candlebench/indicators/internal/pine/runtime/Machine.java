package org.candlebench.indicators.internal.pine.runtime;

import org.candlebench.indicators.candles.Bar;
import org.jspecify.annotations.Nullable;

/** A script that is running. Its generated subclass has a field for each variable, and built-in functions read the bar from here. */
@SuppressWarnings("NullAway.Init") // The subclass is made by reflection, and start() follows at once.
public abstract class Machine extends State {
    public double open;
    public double high;
    public double low;
    public double close;
    public double volume;
    public long time;
    public int offset;
    public int index = -1;
    /** Whether the bar is still forming, so that this is a copy. */
    public boolean forming;

    public double[] outputs;
    /** What a machine on another timeframe gives back. */
    public @Nullable Object[] answer = {};

    private Chart chart;
    private Budget budget;
    private boolean keepsBars;

    /** {@code requests} tells whether the script asks for other timeframes, which may need the bars again. */
    public final void start(Chart on, int outputCount, boolean requests) {
        chart = on;
        budget = on.budget();
        keepsBars = requests;
        outputs = new double[outputCount];
    }

    public final Chart chart() {
        return chart;
    }

    /** A copy for one forming bar. */
    public final Machine fork() {
        Machine copy = new Copier().copy(this);
        copy.forming = true;
        return copy;
    }

    /** Moves on to a bar, whose prices have been set, and runs the script on it. */
    public final void run(long barTime, int barOffset) {
        time = barTime;
        offset = barOffset;
        index++;
        step();
        if (keepsBars && !forming && index >= chart.tape().known()) {
            chart.tape().add(entry());
        }
    }

    public final void setPrices(double barOpen, double barHigh, double barLow, double barClose, double barVolume) {
        open = barOpen;
        high = barHigh;
        low = barLow;
        close = barClose;
        volume = barVolume;
    }

    public final Tape.Entry entry() {
        return new Tape.Entry(time, offset, new Bar(open, high, low, close, volume));
    }

    public final void spend(int steps) {
        budget.spend(steps);
    }

    public final void allocate(long bytes) {
        budget.allocate(bytes);
    }

    protected abstract void step();
}
