package org.candlebench.indicators;

import java.util.List;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/**
 * An indicator fed one bar at a time. Its values equal those of a single run over the same bars.
 *
 * <p>A bar takes amortised constant time and allocates nothing (a window of over 65,536 bars grows its buffer while it
 * first fills). That does not hold for a script, which may also throw {@link IndicatorException}. The {@link Reading} is reused, so take its values before the next call. Not safe for use by several
 * threads at once.
 */
public final class IndicatorStream {
    private final Formula formula;
    private final Reading reading;
    private final int warmUp;
    private long bars;
    private @Nullable Candles known;
    private long step = 86_400_000;
    private long nextTime;
    private int lastOffset;

    IndicatorStream(Indicator<?> indicator) {
        formula = indicator.formula();
        reading = new Reading(indicator.description());
        warmUp = indicator.warmUp();
    }

    void prepare(Candles candles, Progress progress) {
        known = candles;
        step = candles.size() < 2 ? step : candles.time(candles.size() - 1) - candles.time(candles.size() - 2);
        formula.prepare(candles, progress);
    }

    /** Takes a closed bar. */
    public Reading update(double open, double high, double low, double close, double volume) {
        guessTime();
        return close(open, high, low, close, volume);
    }

    /** Takes a closed bar, with when it opened and its offset from UTC in seconds. */
    public Reading update(long time, int offset, Bar bar) {
        reading.setTime(time, offset);
        return close(bar.open(), bar.high(), bar.low(), bar.close(), bar.volume());
    }

    /** The same, with when the next bar opens. A script then knows that a session has ended, as it does in a single run. */
    public Reading update(long time, int offset, Bar bar, long nextBar) {
        reading.setTime(time, offset);
        reading.setNextTime(nextBar);
        return close(bar.open(), bar.high(), bar.low(), bar.close(), bar.volume());
    }

    /** Takes a closed bar. */
    public Reading update(Bar bar) {
        return update(bar.open(), bar.high(), bar.low(), bar.close(), bar.volume());
    }

    /** Takes one of the candles as a closed bar. A stream that starts on their first knows them, as from {@link Indicator#stream(Candles, Progress)}. */
    public Reading update(Candles candles, int bar) {
        if (bars == 0 && bar == 0 && known == null) {
            prepare(candles, Progress.NONE);
        }
        reading.setTime(candles.time(bar), candles.offset(bar));
        return close(
                candles.open()[bar],
                candles.high()[bar],
                candles.low()[bar],
                candles.close()[bar],
                candles.volume()[bar]);
    }

    /** Gives what {@code update} would for a bar that is still forming, and changes nothing. */
    public Reading peek(double open, double high, double low, double close, double volume) {
        guessTime();
        reading.start(open, high, low, close, volume);
        formula.step(reading, false);
        return reading;
    }

    /** Gives what {@code update} would for a bar that is still forming, and changes nothing. */
    public Reading peek(Bar bar) {
        return peek(bar.open(), bar.high(), bar.low(), bar.close(), bar.volume());
    }

    /** The same for a bar with its time and offset. */
    public Reading peek(long time, int offset, Bar bar) {
        reading.setTime(time, offset);
        reading.start(bar.open(), bar.high(), bar.low(), bar.close(), bar.volume());
        formula.step(reading, false);
        return reading;
    }

    /** See {@link Indicator#warmUp}. */
    public int warmUp() {
        return warmUp;
    }

    /** Whether more bars have closed, valid or not, than the warm-up. Invalid bars can still make the outputs NaN. */
    public boolean isWarm() {
        return bars > warmUp;
    }

    /** The zones kept after the last closed bar; see {@link Description#zones}. */
    public List<Zone> zones() {
        return formula.zones();
    }

    private Reading close(double open, double high, double low, double close, double volume) {
        reading.start(open, high, low, close, volume);
        formula.step(reading, true);
        bars++;
        nextTime = reading.time() + step;
        lastOffset = reading.offset();
        return reading;
    }

    private void guessTime() {
        if (known != null && bars < known.size()) {
            reading.setTime(known.time((int) bars), known.offset((int) bars));
        } else {
            reading.setTime(nextTime, lastOffset);
        }
    }
}
