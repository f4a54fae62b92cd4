package org.candlebench.indicators.internal.tiles;

import java.util.Arrays;

/** For each bar of a tile, how many valid bars in a row end there, counted up to a limit. */
public final class ValidRuns {
    private final double[] runs = Tile.buffer();
    private final long enough;
    private final WindowKernels kernels;
    private long run;
    private boolean saturated;

    public ValidRuns(long enough, WindowKernels kernels) {
        this.enough = enough;
        this.kernels = kernels;
    }

    /** Takes the next tile; a bar is valid when both columns are finite on it. */
    public double[] advance(double[] first, double[] second, int length) {
        if (run >= enough && kernels.allFinite(first, second, length)) {
            // The usual case: nothing is missing, and the counts are already past any window.
            if (!saturated) {
                Arrays.fill(runs, (double) enough);
                saturated = true;
            }
            return runs;
        }
        saturated = false;
        for (int i = 0; i < length; i++) {
            run = Double.isFinite(first[i]) && Double.isFinite(second[i]) ? run + 1 : 0;
            runs[i] = (double) run;
        }
        return runs;
    }
}
