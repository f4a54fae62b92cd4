package org.candlebench.app.files;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.candlebench.app.files.bars.Faults;
import org.candlebench.app.files.bars.ParsedBars;
import org.candlebench.app.files.bars.Prices;
import org.candlebench.app.files.bars.Zones;
import org.candlebench.app.files.cells.Stamps;
import org.candlebench.app.files.cells.TaiwanYears;
import org.candlebench.app.files.layout.DateOrders;
import org.candlebench.app.files.layout.Epochs;
import org.candlebench.app.files.layout.Layout;
import org.candlebench.app.files.layout.PriceOrder;
import org.candlebench.app.files.layout.Spacing;
import org.candlebench.app.files.layout.TimeFormat;
import org.candlebench.app.files.options.DateOrder;
import org.candlebench.app.files.options.Market;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.options.Role;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.CandleFileException.Question;
import org.candlebench.app.files.report.FalsePrices;
import org.candlebench.app.files.report.Findings;
import org.candlebench.app.files.report.Notice;
import org.candlebench.app.market.Moment;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Instrument;
import org.candlebench.indicators.candles.Sessions;
import org.jspecify.annotations.Nullable;

/** Decides what only all of a series' rows can show. */
final class Settling {
    private final ReadOptions options;
    private final Findings findings;
    private final long now = System.currentTimeMillis();

    /** What the last series turned out to be. */
    Spacing spacing = Spacing.REGULAR;

    boolean zeroIsMissing;
    boolean sawRepeatedHour;

    Settling(ReadOptions options, Findings findings) {
        this.options = options;
        this.findings = findings;
    }

    /** Gives the rows their instants, and drops those with no such date or with 0 for a price. */
    void settleRows(ParsedBars bars, Layout layout, Faults faults, List<Notice> notices) {
        if (settleTaiwansYears(bars, layout)) {
            notices.add(Notice.of("The years were read as Taiwan's, in which 113 is 2024"));
        }
        resolveTimes(bars, layout.time, faults, options.dateOrder());
        spacing = layout.hasOnePrice() ? Spacing.of(bars.times) : Spacing.REGULAR;
        zeroIsMissing = layout.declines < 0 && Prices.areWellAboveZero(bars);
        placeRows(bars, faults, notices);
    }

    /** The same for later rows, as the earlier ones have decided. */
    void settleMoreRows(ParsedBars bars, Layout layout) {
        settleTaiwansYears(bars, layout);
        resolveTimes(bars, layout.time, new Faults(), findings.dateOrder);
        placeRows(bars, new Faults(), new ArrayList<>());
        Prices.scale(bars, options.market().priceScale());
    }

    boolean ticks() {
        return spacing != Spacing.REGULAR;
    }

    /** The series, once its rows are in order and its columns known. */
    CandleFile finish(
            ParsedBars bars,
            Layout layout,
            List<Notice> notices,
            Function<Set<Integer>, Map<Integer, String>> excerpts) {
        Market market = options.market();
        Prices.scale(bars, market.priceScale());
        if (market.priceScale() == 1 && (ticks() || !layout.hasOnePrice())) {
            Prices.noteIfScaled(bars, notices);
        }
        FalsePrices falsePrices = Prices.examine(bars, layout, market.jumps(), notices);
        Candles candles = bars.toCandles();
        candles = ticks()
                ? candles.withInstrument(new Instrument(
                        "", CandleFile.SECOND, candles.instrument().tick()))
                : candles;
        boolean closing = market.stamped() == null
                ? layout.namesClosingTime && hasTimesOfDay(candles)
                : market.stamped() == Market.Stamped.CLOSE;
        closing &= !ticks();
        if (closing && market.stamped() == null) {
            notices.add(Notice.of("The times end their bars, as their name says; if not, take --stamped open"));
        }
        Sessions sessions = market.session() == null
                ? Sessions.foundIn(candles, closing)
                : Sessions.startingAt(market.session(), candles, closing);
        return new CandleFile(
                candles.withInstrument(candles.instrument().withSessions(sessions)),
                layout.declines >= 0 ? CandleFile.Kind.BREADTH : ticks() ? CandleFile.Kind.TICKS : CandleFile.Kind.BARS,
                List.copyOf(notices),
                falsePrices,
                excerpts);
    }

    /** A closing date alone is the day itself, and not the midnight before it. */
    private static boolean hasTimesOfDay(Candles candles) {
        return IntStream.range(0, candles.size())
                .anyMatch(bar -> Moment.of(candles, bar).local() % Stamps.DAY != 0);
    }

    private void placeRows(ParsedBars bars, Faults faults, List<Notice> notices) {
        ZoneId given = options.market().zone();
        Zones zones = new Zones(given == null ? ZoneOffset.UTC : given);
        zones.place(bars, ticks());
        sawRepeatedHour = zones.sawRepeatedHour();
        if (given != null) {
            zones.report(given, notices);
        }
        if (zeroIsMissing) {
            Prices.blankZeros(bars, options.keepGaps(), faults);
        }
    }

    private boolean settleTaiwansYears(ParsedBars bars, Layout layout) {
        return layout.time.kind() != TimeFormat.Kind.EPOCH && TaiwanYears.settle(bars.times, now);
    }

    /** Turns the stamps into milliseconds since 1970 on the file's clock. */
    private void resolveTimes(ParsedBars bars, TimeFormat format, Faults faults, @Nullable DateOrder given) {
        if (format.kind() == TimeFormat.Kind.EPOCH) {
            Epochs.resolve(bars.times);
            return;
        }
        List<DateOrder> orders = given != null ? List.of(given) : DateOrders.fitting(bars.times, now);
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
            bars.times[i] = local;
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
