package org.candlebench.app.session;

import java.util.function.IntPredicate;

/** Binary search by a test. */
public final class Search {
    private Search() {}

    /** The first index below {@code size} that passes a test which, once passed, stays passed; {@code size} if none does. */
    public static int firstWhere(int size, IntPredicate test) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
