package org.candlebench.app.files.bars;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.candlebench.app.files.options.Market;
import org.candlebench.app.files.report.FalsePrices;
import org.candlebench.app.files.report.Notice;
import org.candlebench.app.files.report.Tally;
import org.candlebench.app.market.Moment;
import org.jspecify.annotations.Nullable;

/** Finds the jumps between bars that look like splits. */
final class Splits {
    private static final double LEAST_RATIO = 1.4;
    /** A price also moves overnight. */
    private static final double SLACK = 0.06;

    private static final int NEIGHBOURS = 20;
    /** A penny stock doubles now and then, but so do its other bars. */
    private static final double TIMES_THE_USUAL_MOVE = 6;

    private final ParsedBars bars;
    private final double[] open;
    private final double[] close;
    private final double @Nullable [] adjusted;
    private final NavigableMap<Integer, FalsePrices.Split> found = new TreeMap<>();

    Splits(ParsedBars bars, double @Nullable [] adjusted) {
        this.bars = bars;
        this.adjusted = adjusted;
        open = bars.values[0];
        close = bars.values[3];
        for (int bar = 1, before = 0; bar < bars.size; bar++) {
            if (isLarge(close[before], open[bar])) {
                examine(before, bar);
            }
            before = Double.isNaN(close[bar]) ? before : bar;
        }
    }

    static boolean isLarge(double close, double nextOpen) {
        return close > 0 && nextOpen > 0 && (close > LEAST_RATIO * nextOpen || nextOpen > LEAST_RATIO * close);
    }

    /** Reports them or undoes them, and returns those that stand. */
    List<FalsePrices.Split> settle(Market.@Nullable Jumps answer, List<Notice> notices) {
        FalsePrices all = new FalsePrices(List.copyOf(found.values()), false);
        if (found.isEmpty()) {
            return List.of();
        }
        String text = answer == Market.Jumps.SPLITS
                ? "Adjusted the earlier prices and volumes for a " + all.firstSplit()
                : answer == Market.Jumps.REAL
                        ? "Took as real what looks like a " + all.firstSplit()
                        : "The price jumps like a " + all.firstSplit()
                                + (all.hasRemedy()
                                        ? "; the adjusted close confirms it, so take --adjusted"
                                        : "; settle it with --jumps splits or --jumps real");
        Tally lines = new Tally();
        found.keySet().forEach(bar -> lines.add(bars.lines[bar]));
        lines.report(notices, "bar", text);
        if (answer == Market.Jumps.SPLITS) {
            undo();
        }
        return answer == null ? all.splits() : List.of();
    }

    private void examine(int before, int bar) {
        double jump = close[before] / open[bar];
        double size = Math.max(jump, 1 / jump);
        double whole = jump > 1 && size < 1.7 ? 1.5 : Math.rint(size);
        double ratio = jump > 1 ? whole : 1 / whole;
        // The adjusted close knows the ratio itself, however far the price moved overnight.
        double shown = adjusted == null ? 1 : close[before] / adjusted[before] / (close[bar] / adjusted[bar]);
        double exact = shown >= 1.7 ? Math.rint(shown) : shown > 1 ? 1.5 : 1 / Math.rint(1 / shown);
        boolean confirmed = exact != 1 && Math.abs(shown / exact - 1) < SLACK && jump > 1 == exact > 1;
        // A fall by a third is more often bad news than a split.
        if (confirmed
                || (whole >= 2
                        && Math.abs(size / whole - 1) <= SLACK
                        && Math.log(size) > TIMES_THE_USUAL_MOVE * usualMove(bar))) {
            found.put(
                    bar,
                    new FalsePrices.Split(
                            new Moment(bars.times[bar], bars.offsets[bar]), confirmed ? exact : ratio, confirmed));
        }
    }

    private double usualMove(int bar) {
        return IntStream.range(Math.max(1, bar - NEIGHBOURS), Math.min(bars.size, bar + NEIGHBOURS))
                .filter(other -> other != bar)
                .mapToDouble(other -> Math.min(
                        Math.log(2),
                        Math.abs(Math.log(close[other] / open[other]))
                                + Math.abs(Math.log(open[other] / close[other - 1]))))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private void undo() {
        double shares = 1;
        for (int bar = found.lastKey() - 1; bar >= 0; bar--) {
            FalsePrices.Split next = found.get(bar + 1);
            shares *= next == null ? 1 : next.ratio();
            for (int price = 0; price < ParsedBars.VOLUME; price++) {
                bars.values[price][bar] /= shares;
            }
            bars.values[ParsedBars.VOLUME][bar] *= shares;
        }
    }
}
