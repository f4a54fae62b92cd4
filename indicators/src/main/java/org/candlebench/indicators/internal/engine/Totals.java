package org.candlebench.indicators.internal.engine;

/** What the scores of one part of the data are made from. */
public final class Totals {
    public double gain;
    public double squaredGain;
    public int trades;
    public int barsHeld;
}
