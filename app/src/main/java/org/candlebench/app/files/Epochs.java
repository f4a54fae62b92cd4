package org.candlebench.app.files;

/** Turns counts since 1970 into milliseconds. Their size gives their unit. */
final class Epochs {
    private static final double YEAR_1990 = 631_152e6;
    private static final double YEAR_2100 = 4_102_444_800e3;

    private Epochs() {}

    /** Replaces the bits of each count by its time. */
    static void resolve(long[] counts) {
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
            counts[i] = Math.round(millis(count, allRecent ? count : largest));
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
