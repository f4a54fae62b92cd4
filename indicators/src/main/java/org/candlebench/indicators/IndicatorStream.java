package org.candlebench.indicators;

import java.util.List;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;

/**
 * An indicator fed one bar at a time. Its values equal those of a single run over the same bars.
 *
 * <p>A bar takes amortised constant time and allocates nothing (a window of over 65,536 bars grows its buffer while it
 * first fills). The {@link Reading} is reused, so take its values before the next call. Not safe for use by several
 * threads at once.
 */
public final class IndicatorStream {
    private final Formula formula;
    private final Reading reading;
    private final int warmUp;
    private long bars;

    IndicatorStream(Indicator<?> indicator) {
        formula = indicator.formula();
        reading = new Reading(indicator.description());
        warmUp = indicator.warmUp();
    }

    /** Takes a closed bar. */
    public Reading update(double open, double high, double low, double close, double volume) {
        reading.start(open, high, low, close, volume);
        formula.step(reading, true);
        bars++;
        return reading;
    }

    /** Takes a closed bar. */
    public Reading update(Bar bar) {
        return update(bar.open(), bar.high(), bar.low(), bar.close(), bar.volume());
    }

    /** Takes one of the candles as a closed bar. */
    public Reading update(Candles candles, int bar) {
        return update(
                candles.open()[bar],
                candles.high()[bar],
                candles.low()[bar],
                candles.close()[bar],
                candles.volume()[bar]);
    }

    /** Gives what {@code update} would for a bar that is still forming, and changes nothing. */
    public Reading peek(double open, double high, double low, double close, double volume) {
        reading.start(open, high, low, close, volume);
        formula.step(reading, false);
        return reading;
    }

    /** Gives what {@code update} would for a bar that is still forming, and changes nothing. */
    public Reading peek(Bar bar) {
        return peek(bar.open(), bar.high(), bar.low(), bar.close(), bar.volume());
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
}
