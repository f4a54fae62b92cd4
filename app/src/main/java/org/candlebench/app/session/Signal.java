package org.candlebench.app.session;

import org.candlebench.app.market.Moment;

/** Something that a study said at the close of a live bar. Its price is that close, or a strategy's fill. */
public record Signal(Moment moment, String study, String name, boolean bullish, double price, boolean simulated) {}
