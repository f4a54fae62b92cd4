package org.candlebench.app.ui.chart.axes;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.indicators.candles.Timeframe;

/** Chooses the labels of the time axis: the first bars of calendar periods, longer periods first, as many as fit. */
public final class TimeTicks {
    /** A label at a bar. A major one is of a longer period than its neighbours. */
    public record Tick(int bar, String label, boolean major) {}

    private static final double LEAST_GAP = 58;
    private static final int CONTEXT_BARS = 300;
    private static final int MOST_PER_PERIOD = 120;
    private static final long DAY = 86_400_000;
    private static final List<Timeframe> PERIODS = Stream.of(
                    "1200M 600M 240M 120M 60M 24M 12M 6M 3M 1M 1w 2d 1d 12h 6h 3h 1h 30m 15m 5m 1m 30s 15s 5s 1s"
                            .split(" ", -1))
            .map(Timeframe::parse)
            .toList();
    private static final List<DateTimeFormatter> LABELS = Stream.of("yyyy", "MMM", "d", "HH:mm", "HH:mm:ss")
            .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH))
            .toList();

    private TimeTicks() {}

    public static List<Tick> of(BarSeries bars, Viewport view, double width) {
        double gap = LEAST_GAP * view.span() / Math.max(1, width);
        // A label just out of view still keeps its neighbours away, or labels would flicker while panning.
        Viewport wider = new Viewport(view.right() + gap, view.span() + 2 * gap);
        int first = wider.first(bars.size());
        int end = wider.end(bars.size());
        NavigableSet<Integer> chosen = new TreeSet<>();
        for (Timeframe period : PERIODS) {
            if (first == end || period.millis() < bars.timeframe().millis() || barsIn(period, bars, first, end) < gap) {
                break;
            }
            Set<Integer> added = new TreeSet<>();
            int bar = Math.max(0, first - 1);
            for (int count = 0; count < MOST_PER_PERIOD && bar < end; count++) {
                long start = period.periodStart(bars.shown(bar).local(), 0);
                bar = bars.firstWhere(
                        each -> period.periodStart(bars.shown(each).local(), 0) > start);
                if (bar < end
                        && chosen.subSet(
                                        (int) Math.floor(bar - 0.8 * gap),
                                        false,
                                        (int) Math.ceil(bar + 0.8 * gap),
                                        false)
                                .isEmpty()) {
                    chosen.add(bar);
                    added.add(bar);
                }
            }
            if (overlapsFiner(period) && barsIn(PERIODS.get(PERIODS.indexOf(period) + 1), bars, first, end) >= gap) {
                chosen.removeAll(added);
            }
        }
        return labelled(bars, chosen, view);
    }

    /** Weeks do not line up with every other day, nor five years with two; the finer period then has the axis to itself. */
    private static boolean overlapsFiner(Timeframe period) {
        return period.unit() == Timeframe.Unit.WEEK
                || period.equals(Timeframe.parse("60M"))
                || period.equals(Timeframe.parse("600M"));
    }

    /** Roughly how many bars a period has around here; nights and weekends make that fewer than its length says. */
    private static double barsIn(Timeframe period, BarSeries bars, int first, int end) {
        int from = Math.max(0, first - CONTEXT_BARS);
        int to = Math.min(bars.size() - 1, end + CONTEXT_BARS);
        double full = period.millis() / (double) bars.timeframe().millis();
        return period.millis() < DAY || to == from
                ? full
                : period.millis()
                        * (double) (to - from)
                        / (double) (bars.shown(to).time() - bars.shown(from).time());
    }

    private static List<Tick> labelled(BarSeries bars, NavigableSet<Integer> chosen, Viewport view) {
        if (chosen.stream().noneMatch(view::shows)) {
            int middle = Math.min(bars.size() - 1, (view.first(bars.size()) + view.end(bars.size())) / 2);
            return List.of(new Tick(middle, Formats.time(bars.shown(middle), bars.timeframe()), false));
        }
        int finest = chosen.stream().mapToInt(bar -> change(bars, bar)).max().orElseThrow();
        boolean namesMonth = chosen.stream().anyMatch(bar -> view.shows(bar) && change(bars, bar) < 2);
        return chosen.stream()
                .map(bar -> {
                    int change = change(bars, bar);
                    // Among times of day, or within one month, a bare day number would not say which month it is.
                    String month = change == 2 && (finest > 2 || !namesMonth)
                            ? " " + LABELS.get(1).format(bars.shown(bar).dateTime())
                            : "";
                    return new Tick(
                            bar, LABELS.get(change).format(bars.shown(bar).dateTime()) + month, change < finest);
                })
                .toList();
    }

    /** The largest unit in which a bar differs from the one before: 0 for the year, down to 4 for the second. */
    private static int change(BarSeries bars, int bar) {
        LocalDateTime now = bars.shown(bar).dateTime();
        LocalDateTime before = bars.shown(bar - 1).dateTime();
        if (now.getYear() != before.getYear()) {
            return 0;
        }
        return now.getMonth() != before.getMonth()
                ? 1
                : now.getDayOfMonth() != before.getDayOfMonth() ? 2 : now.getSecond() == 0 ? 3 : 4;
    }
}
