package org.candlebench.app.market;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Timeframe;

/** When bars open: a pattern that repeats each week, or a steady step. */
public final class TradingHours {
    private static final long DAY = 86_400_000;
    private static final long WEEK = 7 * DAY;
    private static final long MONDAY = 4 * DAY;
    /** Long enough to see past a holiday, and short enough to have the present hours. */
    private static final long RECENT = 3 * WEEK;

    private final Timeframe timeframe;
    /** Milliseconds since Monday on the market's clock, ascending; empty for a steady step. */
    private final long[] slots;

    private TradingHours(Timeframe timeframe, long[] slots) {
        this.timeframe = timeframe;
        this.slots = slots;
    }

    public static TradingHours always(Timeframe timeframe) {
        return new TradingHours(timeframe, new long[0]);
    }

    /** Monday to Friday, round the clock. */
    public static TradingHours weekdays(Timeframe timeframe) {
        return new TradingHours(
                timeframe,
                LongStream.range(0, 5 * DAY / timeframe.millis())
                        .map(i -> i * timeframe.millis())
                        .toArray());
    }

    /** The hours that the latest bars kept. */
    public static TradingHours of(Candles candles, Timeframe timeframe) {
        long last = Moment.of(candles, candles.size() - 1).local();
        long span = last - Moment.of(candles, 0).local();
        if (timeframe.millis() > DAY || span < DAY) {
            return always(timeframe);
        }
        long[] seen = IntStream.iterate(candles.size() - 1, bar -> bar >= 0, bar -> bar - 1)
                .mapToLong(bar -> Moment.of(candles, bar).local())
                .takeWhile(local -> last - local < RECENT)
                .map(local -> Math.floorMod(local - MONDAY, WEEK))
                .toArray();
        int days = LongStream.of(seen).anyMatch(slot -> slot >= 5 * DAY) ? 7 : 5;
        // Less than a week shows the hours of a day, but not every day.
        LongStream week = span >= WEEK
                ? LongStream.of(seen)
                : LongStream.of(seen).flatMap(slot -> LongStream.range(0, days).map(day -> day * DAY + slot % DAY));
        return new TradingHours(timeframe, week.sorted().distinct().toArray());
    }

    /** When the bar after this one opens. */
    public Moment after(Moment bar) {
        long local = bar.local() + timeframe.millis();
        if (timeframe.unit() == Timeframe.Unit.MONTH) {
            LocalDateTime now = bar.dateTime();
            LocalDateTime next = now.plusMonths(timeframe.amount());
            boolean monthEnd = now.getDayOfMonth() == now.toLocalDate().lengthOfMonth();
            local = (monthEnd ? next.with(TemporalAdjusters.lastDayOfMonth()) : next)
                    .toInstant(ZoneOffset.UTC)
                    .toEpochMilli();
        } else if (slots.length > 0) {
            // Half a bar on, so that a daily slot that moved with the clocks is not taken twice.
            long earliest = bar.local() + timeframe.millis() / 2 + 1;
            long inWeek = Math.floorMod(earliest - MONDAY, WEEK);
            int found = Arrays.binarySearch(slots, inWeek);
            int index = found >= 0 ? found : -found - 1;
            local = earliest - inWeek + (index < slots.length ? slots[index] : WEEK + slots[0]);
        }
        return new Moment(local - bar.offset() * 1000L, bar.offset());
    }

    /** Whether the market was shut between two neighbouring bars, so that the price can jump. */
    public boolean breaksBetween(long time, long next) {
        return next - time > timeframe.millis() * 3 / 2
                || (timeframe.millis() >= DAY && slots.length > 0 && slots.length < 7);
    }
}
