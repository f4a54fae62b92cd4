package org.candlebench.indicators.internal.pine.runtime;

import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Instrument;
import org.candlebench.indicators.engine.Progress;
import org.jspecify.annotations.Nullable;

/**
 * What a script runs on.
 *
 * @param ticker its {@code syminfo.tickerid}
 */
public record Chart(Instrument instrument, String ticker, Tape tape, Budget budget) {
    /** Marks the ticker of a symbol's Heikin-Ashi bars. */
    public static final String HEIKIN_ASHI = "Heikin-Ashi of ";

    public static Chart of(Instrument instrument, @Nullable Candles known, Progress progress) {
        return new Chart(instrument, instrument.name(), new Tape(known), new Budget(progress));
    }
}
