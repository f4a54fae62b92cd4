package org.candlebench.app.files.cells;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.candlebench.app.files.options.DateOrder;

/**
 * A written time in one long. A <i>certain</i> stamp is the milliseconds since 1970 on the file's own clock. An unsure one
 * holds a date's three numbers as written, until the whole column has shown their order.
 */
public final class Stamps {
    public static final long INVALID = Long.MIN_VALUE;
    public static final long DAY = 86_400_000;

    private static final long UNSURE = 1L << 62;
    private static final long NAMED_MONTH = 1L << 61;
    private static final long TAIWANESE = 1L << 60;
    private static final int TIME_BITS = 28;
    private static final int FIRST_YEAR = 1600;
    private static final int LAST_YEAR = 2400;

    private static final long FIRST = LocalDate.of(FIRST_YEAR, 1, 1).toEpochDay() * DAY;
    private static final long END = LocalDate.of(LAST_YEAR + 1, 1, 1).toEpochDay() * DAY;

    private Stamps() {}

    /** Whether some milliseconds since 1970 lie in the years that a bar may have. */
    public static boolean isInRange(long millis) {
        return millis >= FIRST && millis < END;
    }

    static long certain(int year, int month, int day, long millis) {
        if (year < FIRST_YEAR
                || year > LAST_YEAR
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(year))) {
            return INVALID;
        }
        return LocalDate.of(year, month, day).toEpochDay() * DAY + millis;
    }

    /** {@link #INVALID} if no order makes a date of the numbers. */
    public static long unsure(int first, int second, int third, int millis) {
        boolean possible = second >= 1
                && (third > 99
                        ? first >= 1 && Math.min(first, second) <= 12 && Math.max(first, second) <= 31
                        : second <= 12
                                ? (first >= 1 && first <= 31) || (third >= 1 && third <= 31)
                                : second <= 31 && first >= 1 && first <= 12);
        return possible && third <= LAST_YEAR
                ? UNSURE | ((first * 100L + second) * 10_000 + third) << TIME_BITS | millis
                : INVALID;
    }

    /** For 2-Jan-20 and Jan 2, 20: only the century is open, unless the user says that the year comes first. */
    static long withNamedMonth(int first, int month, int last, int millis) {
        long stamp = first > 99 || last > 99 ? INVALID : unsure(first, month, last, millis);
        return stamp == INVALID ? INVALID : stamp | NAMED_MONTH;
    }

    /** For 105/11/01. It stays marked, as it bears on the column's years of two digits. */
    static long taiwanese(int year, int month, int day, int millis) {
        return year < 1 || year > TaiwanYears.LAST || certain(TaiwanYears.YEAR_ZERO + year, month, day, 0) == INVALID
                ? INVALID
                : UNSURE | TAIWANESE | ((year * 100L + month) * 10_000 + day) << TIME_BITS | millis;
    }

    static boolean isTaiwanese(long stamp) {
        return stamp >= UNSURE && (stamp & TAIWANESE) != 0;
    }

    static int firstNumber(long unsure) {
        return numbers(unsure) / 1_000_000;
    }

    /** The certain stamp for year, month and day, where the years count from another. */
    static long countedFrom(int yearZero, long unsure) {
        int numbers = numbers(unsure);
        return certain(yearZero + firstNumber(unsure), numbers / 10_000 % 100, numbers % 10_000, millis(unsure));
    }

    static boolean isCertain(long stamp) {
        return stamp != INVALID && stamp < UNSURE;
    }

    /** Whether the order of day and month is open. */
    public static boolean needsOrder(long stamp) {
        return stamp >= UNSURE && (stamp & (NAMED_MONTH | TAIWANESE)) == 0;
    }

    /** The certain stamp under an order, or {@link #INVALID}. A year of two digits is the latest that is not after {@code now}. */
    public static long resolve(long stamp, DateOrder order, long now) {
        if (stamp < UNSURE) {
            return stamp;
        }
        if (isTaiwanese(stamp)) {
            return countedFrom(TaiwanYears.YEAR_ZERO, stamp);
        }
        int numbers = numbers(stamp);
        int first = firstNumber(stamp);
        int second = numbers / 10_000 % 100;
        int third = numbers % 10_000;
        long millis = millis(stamp);
        return switch (order == DateOrder.MDY && !needsOrder(stamp) ? DateOrder.DMY : order) {
            case DMY -> dated(third, second, first, millis, now);
            case MDY -> dated(third, first, second, millis, now);
            case YMD -> dated(first, second, third, millis, now);
        };
    }

    private static int numbers(long unsure) {
        return (int) ((unsure & (TAIWANESE - 1)) >>> TIME_BITS);
    }

    private static long millis(long unsure) {
        return unsure & ((1L << TIME_BITS) - 1);
    }

    private static long dated(int year, int month, int day, long millis, long now) {
        if (year > 99) {
            return certain(year, month, day, millis);
        }
        long recent = certain(2000 + year, month, day, millis);
        // A day's grace, because the file's clock may be ahead of UTC.
        return recent - millis > now + DAY ? certain(1900 + year, month, day, millis) : recent;
    }
}
