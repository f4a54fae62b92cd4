package org.candlebench.app.files.layout;

import java.util.stream.DoubleStream;
import org.candlebench.app.files.cells.Stamps;
import org.candlebench.app.files.report.CandleFileException;

/** Turns counts since 1970 into milliseconds. Their size gives their unit. */
public final class Epochs {
    private static final double YEAR_1974 = 126_230_400e3;
    private static final double YEAR_1990 = 631_152e6;
    private static final double YEAR_1991 = 662_688e6;
    private static final double YEAR_2100 = 4_102_444_800e3;

    private Epochs() {}

    /** Replaces the bits of each count by its time. */
    public static void resolve(long[] counts) {
        double largest = 0;
        boolean allRecent = true;
        for (long bits : counts) {
            double count = Double.longBitsToDouble(bits);
            largest = Math.max(largest, Math.abs(count));
            double millis = millis(count, count);
            allRecent &= millis >= YEAR_1990 && millis < YEAR_2100;
        }
        // Joined downloads can change their unit part way. Near 1970, though, a small count says nothing of its unit.
        for (int i = 0; i < counts.length; i++) {
            double count = Double.longBitsToDouble(counts[i]);
            // Down, so that a tick stays in its own millisecond, but for the noise of a double.
            counts[i] = (long) Math.floor(millis(count, allRecent ? count : largest) + 0.01);
        }
    }

    /** Refuses a column whose numbers would give times, but hardly the right ones. */
    static void refuseIfDoubtful(TableHead sample, int column) {
        String example = CandleFileException.quote(sample.column(column).get(0));
        double[] times = sample.column(column).stream()
                .mapToDouble(TimeFormat::number)
                .filter(Double::isFinite)
                .map(count -> millis(count, count))
                .sorted()
                .distinct()
                .toArray();
        boolean offTheMinute = DoubleStream.of(times).anyMatch(time -> time % 60_000 != 0);
        if (offTheMinute && sample.mostly(column, cell -> cell.matches("[0-9][.,]?[0-9]{0,5}E\\+[0-9]+"))) {
            throw new CandleFileException(
                    "has times that a spreadsheet has rounded, such as " + example + "; export the data again");
        }
        // Other calendars' day numbers and ticks land in these years, as bars that are moments apart.
        int last = times.length - 1;
        if (last > 0
                && times[0] > 0
                && times[last] < (offTheMinute ? YEAR_1991 : YEAR_1974)
                && (times[last] - times[0]) / last < 0.9 * Stamps.DAY) {
            throw new CandleFileException(
                    "has times such as " + example + " that do not count from 1970; export them as dates");
        }
    }

    static boolean isPlausible(double count) {
        return Math.abs(count) < 1e19;
    }

    static double millis(double count, double typical) {
        double size = Math.abs(typical);
        return size < 1e10 ? count * 1000 : size < 1e13 ? count : size < 1e16 ? count / 1e3 : count / 1e6;
    }
}
