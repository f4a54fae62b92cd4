package org.candlebench.app.files.tables.columns;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneRules;
import java.util.function.IntToLongFunction;
import org.candlebench.app.files.cells.Stamps;
import org.candlebench.app.files.cells.StoredTime;
import org.jspecify.annotations.Nullable;

/** Times: instants that are shown in a zone or, without one, what some clock showed. */
public final class TimeValues implements Values {
    private final long[] millis;
    private final @Nullable ZoneRules zone;

    /** The times are given as milliseconds since 1970. */
    public TimeValues(int count, IntToLongFunction time, @Nullable ZoneId zone) {
        millis = new long[count];
        for (int i = 0; i < count; i++) {
            millis[i] = time.applyAsLong(i);
        }
        this.zone = zone == null ? null : zone.getRules();
    }

    /** A count of some unit in milliseconds. One that overflows stays out of the range of dates. */
    public static long millis(long count, long nanosPerUnit) {
        long limit = Long.MAX_VALUE / Math.max(1, nanosPerUnit / 1_000_000);
        if (count == Long.MIN_VALUE || Math.abs(count) > limit) {
            // The least count is also how NumPy says that there is no time.
            return Stamps.INVALID;
        }
        return nanosPerUnit < 1_000_000
                ? Math.floorDiv(count, 1_000_000 / nanosPerUnit)
                : count * (nanosPerUnit / 1_000_000);
    }

    @Override
    public String text(int index) {
        if (!Stamps.isInRange(millis[index])) {
            return "";
        }
        ZoneOffset offset = offset(index);
        String clock = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                LocalDateTime.ofInstant(Instant.ofEpochMilli(millis[index]), offset));
        return zone == null ? clock : clock + offset;
    }

    @Override
    public boolean time(int index, StoredTime time) {
        boolean valid = Stamps.isInRange(millis[index]);
        time.offset = valid ? offset(index).getTotalSeconds() : 0;
        time.stamp = valid ? millis[index] + time.offset * 1000L : Stamps.INVALID;
        time.zoned = zone != null;
        return true;
    }

    @Override
    public boolean isBlank(int index) {
        return !Stamps.isInRange(millis[index]);
    }

    @Override
    public boolean isText() {
        return false;
    }

    private ZoneOffset offset(int index) {
        return zone == null ? ZoneOffset.UTC : zone.getOffset(Instant.ofEpochMilli(millis[index]));
    }
}
