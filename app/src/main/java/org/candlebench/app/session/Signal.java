package org.candlebench.app.session;

import org.candlebench.app.market.Moment;

/** Something that a study said at the close of a live bar. */
public record Signal(Moment moment, String study, String name, boolean bullish, double price, boolean simulated) {}
