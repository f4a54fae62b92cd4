package org.candlebench.app.ui.chart.model;

import org.candlebench.app.files.CandleFile;
import org.candlebench.app.files.SymbolList;
import org.candlebench.app.market.Traits;
import org.candlebench.app.session.Breadth;

/**
 * The bars that a chart is of.
 *
 * @param symbol their name in a watchlist; else empty
 */
public record Subject(String title, String symbol, CandleFile file, Traits traits, Breadth breadth) {
    public static Subject of(String title, CandleFile file) {
        Traits traits = traitsOf(file);
        return new Subject(title, "", file, traits, Breadth.ofFile(file, traits));
    }

    /** {@code breadth} is the list's. */
    public static Subject of(SymbolList list, int symbol, Breadth breadth) {
        CandleFile file = list.file(symbol);
        String name = list.basket().name(symbol);
        return new Subject(name, name, file, traitsOf(file), file.breadth() ? Breadth.OWN : breadth);
    }

    /** The same, as its file now is. */
    public Subject with(CandleFile now) {
        return new Subject(title, symbol, now, traitsOf(now), breadth);
    }

    Subject withFirstBar() {
        return new Subject(title, symbol, file.withCandles(file.candles().first(1)), traits, breadth);
    }

    private static Traits traitsOf(CandleFile file) {
        Traits traits = Traits.of(file.candles());
        return file.ticks() ? traits.ofTicks() : traits;
    }
}
