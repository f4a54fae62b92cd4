package org.candlebench.indicators.sweep;

import java.util.List;
import org.candlebench.indicators.internal.scoring.Totals;

/** One combination's trading, under the built-in rule or by a script. */
interface Run {

    Account account();

    /** By block. */
    Totals[] totals();

    double gain(int bar);

    /** The trades that began in some bars. */
    List<Backtest.Trade> trades(int from, int to);

    List<String> notices();
}
