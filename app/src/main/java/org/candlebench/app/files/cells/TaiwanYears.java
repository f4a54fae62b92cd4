package org.candlebench.app.files.cells;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.candlebench.app.files.options.DateOrder;
import org.candlebench.app.files.report.CandleFileException;

/** Taiwan counts 1912 as its year 1. A year of three digits shows that; one of two takes it from the rest of its column. */
public final class TaiwanYears {
    static final int YEAR_ZERO = 1911;
    static final int LAST = 199;

    private static final int FIRST_OF_THREE_DIGITS = 100;
    private static final int ENOUGH_WEEKEND_DAYS = 3;
    private static final int ENOUGH_DAYS = 20;

    private TaiwanYears() {}

    /**
     * Makes a column's {@linkplain Stamps stamps} certain if its years are Taiwan's.
     *
     * @return whether they are
     */
    public static boolean settle(long[] stamps, long now) {
        long sure = Arrays.stream(stamps).filter(Stamps::isTaiwanese).count();
        if (sure == 0) {
            return false;
        }
        long open = Arrays.stream(stamps).filter(Stamps::needsOrder).count();
        boolean runsOn = hasYear(stamps, FIRST_OF_THREE_DIGITS - 1) && hasYear(stamps, FIRST_OF_THREE_DIGITS);
        if (!runsOn && (open == 0 ? 10 * sure < stamps.length : sure < open)) {
            // A few such dates among others are mistyped, as 105/11/01 for 05/11/01.
            replace(stamps, stamp -> Stamps.isTaiwanese(stamp) ? Stamps.INVALID : stamp);
            return false;
        }
        refuseIfFrom1900(stamps, now);
        replace(
                stamps,
                stamp -> Stamps.isTaiwanese(stamp) || Stamps.needsOrder(stamp)
                        ? Stamps.countedFrom(YEAR_ZERO, stamp)
                        : stamp);
        return true;
    }

    /** Some programs write 2005 as 105. Read as Taiwan's, their dates lie in the future or move to weekends. */
    private static void refuseIfFrom1900(long[] stamps, long now) {
        long[] sure = Arrays.stream(stamps).filter(Stamps::isTaiwanese).toArray();
        long future = Arrays.stream(sure)
                .filter(stamp -> Stamps.resolve(stamp, DateOrder.YMD, now) > now + 2 * Stamps.DAY)
                .count();
        boolean restsAtWeekends = days(sure, 1900, DayOfWeek.SATURDAY) + days(sure, 1900, DayOfWeek.SUNDAY) == 0;
        long weekendDays = days(sure, YEAR_ZERO, DayOfWeek.SATURDAY) + days(sure, YEAR_ZERO, DayOfWeek.SUNDAY);
        long allDays = Arrays.stream(DayOfWeek.values())
                .mapToLong(day -> days(sure, YEAR_ZERO, day))
                .sum();
        if (10 * future > sure.length
                || (restsAtWeekends && weekendDays >= ENOUGH_WEEKEND_DAYS && allDays >= ENOUGH_DAYS)) {
            throw new CandleFileException("has years of three digits that seem to count from 1900, and not as Taiwan's"
                    + " do; export them with four digits");
        }
    }

    private static long days(long[] stamps, int yearZero, DayOfWeek weekday) {
        return Arrays.stream(stamps)
                .map(stamp -> Stamps.countedFrom(yearZero, stamp))
                .filter(time -> time != Stamps.INVALID)
                .map(time -> Math.floorDiv(time, Stamps.DAY))
                .filter(day -> LocalDate.ofEpochDay(day).getDayOfWeek() == weekday)
                .distinct()
                .count();
    }

    private static boolean hasYear(long[] stamps, int year) {
        return Arrays.stream(stamps)
                .anyMatch(stamp ->
                        (Stamps.isTaiwanese(stamp) || Stamps.needsOrder(stamp)) && Stamps.firstNumber(stamp) == year);
    }

    private static void replace(long[] stamps, LongUnaryOperator change) {
        Arrays.setAll(stamps, i -> change.applyAsLong(stamps[i]));
    }
}
