package org.candlebench.app.files;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.candlebench.app.files.bars.Faults;
import org.candlebench.app.files.bars.ParsedBars;
import org.candlebench.app.files.cells.Stamps;
import org.candlebench.app.files.layout.DateOrders;
import org.candlebench.app.files.layout.Epochs;
import org.candlebench.app.files.layout.Layout;
import org.candlebench.app.files.layout.PriceOrder;
import org.candlebench.app.files.layout.TimeFormat;
import org.candlebench.app.files.options.DateOrder;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.options.Role;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.CandleFileException.Question;
import org.candlebench.app.files.report.Findings;
import org.candlebench.app.files.report.Notice;

/** Decides what only all of a series' rows can show. */
final class Settling {
    private final ReadOptions options;
    private final Findings findings;
    private final long now = System.currentTimeMillis();

    Settling(ReadOptions options, Findings findings) {
        this.options = options;
        this.findings = findings;
    }

    /** Turns the stamps into milliseconds since 1970 UTC, and drops the rows that have no such date. */
    void resolveTimes(ParsedBars bars, TimeFormat format, Faults faults) {
        if (format.kind() == TimeFormat.Kind.EPOCH) {
            Epochs.resolve(bars.times);
            return;
        }
        List<DateOrder> orders =
                options.dateOrder() != null ? List.of(options.dateOrder()) : DateOrders.fitting(bars.times, now);
        findings.dateOrder = orders.isEmpty() ? null : orders.get(0);
        if (orders.size() > 1) {
            String example = findings.firstRows.get(0).get(format.date().get(0));
            throw new CandleFileException(
                    "has dates such as " + CandleFileException.quote(example) + " that could be read as "
                            + orders.stream().map(DateOrder::toString).collect(Collectors.joining(" or ")),
                    Question.DATE_ORDER);
        }
        DateOrder order = orders.isEmpty() ? DateOrder.DMY : orders.get(0);
        int invalid = 0;
        for (int i = 0; i < bars.size; i++) {
            long local = Stamps.resolve(bars.times[i], order, now);
            bars.times[i] = local == Stamps.INVALID ? local : local - bars.offsets[i] * 1000L;
            if (local == Stamps.INVALID) {
                faults.unreadable(bars.lines[i], "a date that does not exist when read as " + order);
                invalid++;
            }
        }
        if (invalid > 0) {
            bars.select(IntStream.range(0, bars.size)
                    .filter(i -> bars.times[i] != Stamps.INVALID)
                    .toArray());
        }
    }

    /** Finds the order of unnamed prices, and whether there is any real volume. */
    void settleColumns(ParsedBars bars, Layout layout) {
        if (layout.knownPrices != null) {
            double[][] columns = Arrays.copyOf(bars.values, 4);
            int[] places = layout.prices.clone();
            PriceOrder fit = PriceOrder.of(columns, layout.knownPrices);
            for (int role = 0; role < 4; role++) {
                bars.values[role] = columns[fit.order().get(role)];
                layout.prices[role] = places[fit.order().get(role)];
            }
            String order = layout.roles().stream()
                    .filter(Role.PRICES::contains)
                    .map(Role::toString)
                    .collect(Collectors.joining(", "));
            layout.notices.add(Notice.of(
                    fit.level()
                            ? "Neither names nor values show the order of the prices, so it was taken as " + order
                            : "The prices have no known names; their values show them to be " + order));
        }
        if (layout.tickVolume >= 0
                && DoubleStream.of(bars.values[ParsedBars.VOLUME]).noneMatch(volume -> volume > 0)) {
            bars.values[ParsedBars.VOLUME] = bars.values[ParsedBars.TICK_VOLUME];
            layout.volume = layout.tickVolume;
            layout.notices.add(Notice.of("The real volume is all 0, so the tick volume was taken"));
        }
        findings.roles = layout.roles();
    }
}
