package org.candlebench.indicators.sweep;

import java.util.stream.DoubleStream;

/**
 * Simply holding the market through the hold-out, at a cell's own mean position. A rising market gives that much to any rule that is
 * mostly long, so only what the cell made beyond it is an edge.
 *
 * @param position the cell's mean position as a share of its equity, below 0 for short
 * @param profit of that position, kept level from bar to bar and with no fee, as a share of the equity
 * @param confidence the probability that the cell's true mean gain is the higher one; NaN if the two never differ
 */
public record Holding(double position, double profit, double confidence) {

    static Holding of(Run run, Span span) {
        double position = run.meanPosition(span);
        double[] held =
                span.bars().mapToDouble(bar -> position * run.marketMove(bar)).toArray();
        return new Holding(
                position,
                DoubleStream.of(held).reduce(1, (equity, gain) -> Math.max(0, equity * (1 + gain))) - 1,
                Statistics.meanAboveZero(span.bars()
                        .mapToDouble(bar -> run.gain(bar) - held[bar - span.from()])
                        .toArray()));
    }
}
