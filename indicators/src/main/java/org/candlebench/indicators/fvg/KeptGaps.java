package org.candlebench.indicators.fvg;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Zone;
import org.candlebench.indicators.internal.rolling.ExactSum;
import org.candlebench.indicators.internal.rolling.Ring;

/**
 * One side's gaps within the lookback. Their sum is a running total less what it was before the oldest of them: that form
 * has no order of additions for engines to disagree on, and {@link GapTotals} can take it for many bars at once.
 */
final class KeptGaps {
    private final int lookback;
    private final boolean countsBars;
    private final Ring dates;
    private final Ring levels;
    private final Ring edges;
    private final Ring highsBefore;
    private final Ring lowsBefore;
    private final ExactSum total = new ExactSum();
    private final ExactSum nextTotal = new ExactSum();
    private double average = Double.NaN;

    KeptGaps(int lookback, boolean countsBars) {
        this.lookback = lookback;
        this.countsBars = countsBars;
        dates = new Ring(lookback);
        levels = new Ring(lookback);
        edges = new Ring(lookback);
        highsBefore = new Ring(lookback);
        lowsBefore = new Ring(lookback);
    }

    /** The mean level after a bar, whose gap spans {@code level} (NaN for no gap) to {@code edge}. */
    double next(long bar, double level, double edge, boolean commit) {
        // A gap is two bars old when it is found, so a lookback of one bar keeps none.
        boolean adds = !Double.isNaN(level) && !(countsBars && lookback == 1);
        int size = dates.size();
        boolean drops = size > 0 && (countsBars ? dates.get(0) < (double) (bar - lookback) : adds && size == lookback);
        if (!adds && !drops) {
            return average;
        }
        nextTotal.set(total);
        if (adds) {
            nextTotal.add(level);
            nextTotal.tidy();
        }
        int oldest = drops ? 1 : 0;
        double sum = oldest < size
                ? ExactSum.difference(
                        nextTotal.high(), nextTotal.low(), highsBefore.get(oldest), lowsBefore.get(oldest))
                : ExactSum.difference(nextTotal.high(), nextTotal.low(), total.high(), total.low());
        double mean = sum / (size - oldest + (adds ? 1 : 0));
        if (commit) {
            if (drops) {
                dropOldest();
            }
            if (adds) {
                add(bar - 2, level, edge);
            }
            average = mean;
        }
        return mean;
    }

    void clear() {
        while (dates.size() > 0) {
            dropOldest();
        }
        total.clear();
        average = Double.NaN;
    }

    Stream<Zone> zones(boolean bullish) {
        return IntStream.range(0, dates.size())
                .mapToObj(i -> new Zone(
                        (long) dates.get(i),
                        Math.min(levels.get(i), edges.get(i)),
                        Math.max(levels.get(i), edges.get(i)),
                        bullish));
    }

    private void add(long date, double level, double edge) {
        dates.add((double) date);
        levels.add(level);
        edges.add(edge);
        highsBefore.add(total.high());
        lowsBefore.add(total.low());
        total.set(nextTotal);
    }

    private void dropOldest() {
        dates.dropOldest();
        levels.dropOldest();
        edges.dropOldest();
        highsBefore.dropOldest();
        lowsBefore.dropOldest();
    }
}
