package org.candlebench.indicators.candles;

import static org.candlebench.indicators.candles.Sessions.DAY;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the lasting changes in the time at which a market resumes from holidays and late first trades. */
final class Resumptions {
    private static final long HOUR = 3_600_000;
    /** Between them these change on every date on which a large market's clocks do. */
    private static final List<String> ZONES =
            List.of("America/New_York", "Europe/London", "Australia/Sydney", "Pacific/Auckland");

    /** Trading resumed at {@code time}, after a pause that began at {@code from}. The first is the start of the bars. */
    record Seen(long from, long time, long timeOfDay) {}

    private final List<Seen> seen;
    private final int lasting;
    private final long[] usual;

    /** A new time counts once it has been kept {@code lasting} times running, or at once if the clocks explain it. */
    Resumptions(List<Seen> seen, int lasting) {
        this.seen = seen;
        this.lasting = lasting;
        usual = new long[seen.size()];
    }

    /** Empty if the market keeps no regular time. */
    Optional<List<Sessions.Start>> starts() {
        Map<Long, Long> counts = seen.stream()
                .skip(1)
                .collect(Collectors.groupingBy(Seen::timeOfDay, TreeMap::new, Collectors.counting()));
        long commonest =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        int anchor = IntStream.range(1, seen.size())
                .filter(i -> seen.get(i).timeOfDay == commonest)
                .findFirst()
                .orElseThrow();
        usual[anchor] = commonest;
        walk(anchor, 1);
        walk(anchor, -1);
        long kept = IntStream.range(1, seen.size())
                .filter(i -> seen.get(i).timeOfDay == usual[i])
                .count();
        if (2 * kept < seen.size() - 1 || (kept == 1 && seen.size() > 2)) {
            return Optional.empty();
        }
        long latest = usual[usual.length - 1];
        return Optional.of(IntStream.range(0, seen.size())
                .filter(i -> i == 0 || usual[i] != usual[i - 1])
                .mapToObj(i -> new Sessions.Start(seen.get(i).from, latest + distance(latest, usual[i])))
                .toList());
    }

    private void walk(int from, int direction) {
        for (int i = from + direction; i >= 0 && i < seen.size(); i += direction) {
            long before = usual[i - direction];
            long now = seen.get(i).timeOfDay;
            boolean changed = now != before
                    && (lasts(i, direction)
                            || (Math.abs(distance(before, now)) == HOUR
                                    && clocksChange(seen.get(i).time, seen.get(i - direction).time)));
            usual[i] = changed ? now : before;
        }
    }

    private boolean lasts(int from, int direction) {
        return IntStream.range(0, lasting)
                .map(i -> from + i * direction)
                .allMatch(i -> i >= 0 && i < seen.size() && seen.get(i).timeOfDay == seen.get(from).timeOfDay);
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
