package org.candlebench.indicators.candles;

import static org.candlebench.indicators.candles.Sessions.DAY;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the lasting changes in the time at which a market resumes from holidays and late first trades. */
final class Resumptions {
    private static final long HOUR = 3_600_000;

    /** Between them these change on every date on which a large market's clocks do. */
    private static final List<String> ZONES =
            List.of("America/New_York", "Europe/London", "Australia/Sydney", "Pacific/Auckland");

    /** Trading resumed at {@code time}, after a pause that began at {@code from}. The first is the start of the bars. */
    record Seen(long from, long time, int offset, long timeOfDay) {}

    private final List<Seen> seen;
    private final int lasting;

    /** A new time counts once it has been kept {@code lasting} times running, or at once if the clocks explain it. */
    Resumptions(List<Seen> seen, int lasting) {
        this.seen = seen;
        this.lasting = lasting;
    }

    /** Empty if the market keeps no regular time. */
    Optional<List<Sessions.Start>> starts() {
        long[] usual = Stream.concat(
                        Stream.<ToIntFunction<Seen>>of(Seen::offset),
                        ZONES.stream().map(Resumptions::clockOf))
                .map(this::fixedOn)
                .filter(this::explainsAll)
                .max(Comparator.comparingLong(
                        starts -> 2 * kept(starts) + (starts[0] == seen.get(0).timeOfDay ? 1 : 0)))
                .orElseGet(this::changing);
        long kept = kept(usual);
        if (2 * kept < seen.size() - 1 || (kept == 1 && seen.size() > 2)) {
            return Optional.empty();
        }
        long latest = usual[usual.length - 1];
        return Optional.of(IntStream.range(0, seen.size())
                .filter(i -> i == 0 || usual[i] != usual[i - 1])
                .mapToObj(i -> new Sessions.Start(seen.get(i).from, latest + distance(latest, usual[i])))
                .toList());
    }

    /** The starts if the market resumes at one time on a clock, which is given by its offsets. */
    private long[] fixedOn(ToIntFunction<Seen> clock) {
        ToLongFunction<Seen> ahead = each -> 1000L * (clock.applyAsInt(each) - each.offset);
        Map<Long, Long> counts = seen.stream()
                .skip(1)
                .collect(Collectors.groupingBy(
                        each -> Math.floorMod(each.timeOfDay + ahead.applyAsLong(each), DAY),
                        TreeMap::new,
                        Collectors.counting()));
        long commonest =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        return seen.stream()
                .mapToLong(each -> Math.floorMod(commonest - ahead.applyAsLong(each), DAY))
                .toArray();
    }

    /** Missing bars can make trading resume late, but never an hour early, nor late and then go on for as long as ever. */
    private boolean explainsAll(long[] usual) {
        IntToLongFunction stretch =
                i -> i + 1 < seen.size() ? Math.round((seen.get(i + 1).from - seen.get(i).time) / (double) HOUR) : 0;
        long full = IntStream.range(1, seen.size()).mapToLong(stretch).sorted().toArray()[(seen.size() - 1) / 2];
        return IntStream.range(1, seen.size())
                        .filter(i -> {
                            long late = distance(usual[i], seen.get(i).timeOfDay);
                            return late == -HOUR
                                    || (late >= HOUR && stretch.applyAsLong(i) == full)
                                    || (late != 0 && lasts(i, 1, 2 * lasting));
                        })
                        .count()
                <= seen.size() / 100;
    }

    /** For a market that changed its hours, or times that are written by another zone's clock. */
    private long[] changing() {
        long[] usual = fixedOn(Seen::offset);
        int anchor = IntStream.range(1, seen.size())
                .filter(i -> seen.get(i).timeOfDay == usual[i])
                .findFirst()
                .orElseThrow();
        walk(usual, anchor, 1);
        walk(usual, anchor, -1);
        return usual;
    }

    /** Without the first bar, as a file may begin at any time. */
    private long kept(long[] usual) {
        return IntStream.range(1, seen.size())
                .filter(i -> seen.get(i).timeOfDay == usual[i])
                .count();
    }

    private void walk(long[] usual, int from, int direction) {
        for (int i = from + direction; i >= 0 && i < seen.size(); i += direction) {
            long before = usual[i - direction];
            long now = seen.get(i).timeOfDay;
            boolean changed = now != before
                    && (lasts(i, direction, lasting)
                            || (Math.abs(distance(before, now)) == HOUR
                                    && clocksChange(seen.get(i).time, seen.get(i - direction).time)));
            usual[i] = changed ? now : before;
        }
    }

    private boolean lasts(int from, int direction, int times) {
        return IntStream.range(0, times)
                .map(i -> from + i * direction)
                .allMatch(i -> i >= 0 && i < seen.size() && seen.get(i).timeOfDay == seen.get(from).timeOfDay);
    }

    private static ToIntFunction<Seen> clockOf(String zone) {
        ZoneRules rules = ZoneId.of(zone).getRules();
        return each -> rules.getOffset(Instant.ofEpochMilli(each.time)).getTotalSeconds();
    }

    private static boolean clocksChange(long one, long other) {
        return ZONES.stream()
                .map(zone -> ZoneId.of(zone).getRules())
                .anyMatch(rules -> !rules.getOffset(Instant.ofEpochMilli(one))
                        .equals(rules.getOffset(Instant.ofEpochMilli(other))));
    }

    /** The short way round the clock. */
    private static long distance(long from, long to) {
        return Math.floorMod(to - from + DAY / 2, DAY) - DAY / 2;
    }
}
