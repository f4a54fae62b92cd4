package org.candlebench.app.files.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.candlebench.app.files.cells.Stamps;
import org.candlebench.app.files.options.DateOrder;

/** Settles the order of day, month and year from a whole column. */
public final class DateOrders {
    /** How much more regular one reading must be than the next to be taken without asking. */
    private static final double CLEAR_LEAD = 1.25;

    private DateOrders() {}

    /**
     * The orders that fit best: one if the column settles it, and none if it has no date that needs one.
     */
    public static List<DateOrder> fitting(long[] stamps, long now) {
        if (Arrays.stream(stamps).noneMatch(Stamps::needsOrder)) {
            return List.of();
        }
        Map<DateOrder, Long> invalid = new EnumMap<>(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            invalid.put(
                    order,
                    resolved(stamps, order, now)
                            .filter(time -> time == Stamps.INVALID)
                            .count());
        }
        long fewest = Collections.min(invalid.values());
        invalid.values().removeIf(count -> count > fewest);
        List<DateOrder> possible = List.copyOf(invalid.keySet());
        DateOrder first = possible.get(0);
        if (possible.stream()
                .allMatch(order -> order == first
                        || Arrays.stream(stamps)
                                .allMatch(stamp ->
                                        Stamps.resolve(stamp, order, now) == Stamps.resolve(stamp, first, now)))) {
            return List.of(first);
        }
        Map<DateOrder, Double> irregular = new EnumMap<>(DateOrder.class);
        possible.forEach(order -> irregular.put(
                order,
                irregularity(resolved(stamps, order, now)
                        .filter(time -> time != Stamps.INVALID)
                        .sorted()
                        .toArray())));
        double best = Collections.min(irregular.values());
        irregular.values().removeIf(value -> value > best * CLEAR_LEAD);
        // The first is offered as the guess, and most markets rest at weekends.
        return irregular.keySet().stream()
                .sorted(Comparator.comparing(
                        order -> !resolved(stamps, order, now).allMatch(DateOrders::isOnAWeekday)))
                .toList();
    }

    private static LongStream resolved(long[] stamps, DateOrder order, long now) {
        return Arrays.stream(stamps).map(stamp -> Stamps.resolve(stamp, order, now));
    }

    /** The mean step over the median step, or the reverse: 1 when all are alike. Weekends without bars do not count. */
    private static double irregularity(long[] times) {
        boolean weekdaysOnly = Arrays.stream(times).allMatch(DateOrders::isOnAWeekday);
        LongUnaryOperator clock =
                time -> weekdaysOnly ? time - 2 * Stamps.DAY * Math.floorDiv(sinceMonday(time), 7 * Stamps.DAY) : time;
        long[] steps = IntStream.range(1, times.length)
                .mapToLong(i -> clock.applyAsLong(times[i]) - clock.applyAsLong(times[i - 1]))
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        if (steps.length == 0) {
            return 1;
        }
        double ratio = Arrays.stream(steps).average().orElseThrow() / (double) steps[(steps.length - 1) / 2];
        return Math.max(ratio, 1 / ratio);
    }

    private static boolean isOnAWeekday(long time) {
        return Math.floorMod(sinceMonday(time), 7 * Stamps.DAY) < 5 * Stamps.DAY;
    }

    private static long sinceMonday(long time) {
        return time + 3 * Stamps.DAY;
    }
}
