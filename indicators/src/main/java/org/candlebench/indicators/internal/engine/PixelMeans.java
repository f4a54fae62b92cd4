package org.candlebench.indicators.internal.engine;

/** Reduces one row of a timeline to the mean of the finite values under each pixel, a tile at a time. */
final class PixelMeans {
    private final int[] edges;
    private final double[] means;
    private int pixel;
    private double sum;
    private int count;

    PixelMeans(int[] edges, double[] means) {
        this.edges = edges;
        this.means = means;
    }

    void add(double[] values, int firstBar, int length) {
        int end = firstBar + length;
        while (pixel < means.length) {
            int stop = Math.min(end, edges[pixel + 1]);
            for (int bar = Math.max(firstBar, edges[pixel]); bar < stop; bar++) {
                double value = values[bar - firstBar];
                if (Double.isFinite(value)) {
                    sum += value;
                    count++;
                }
            }
            if (edges[pixel + 1] > end) {
                return;
            }
            means[pixel++] = sum / count;
            sum = 0;
            count = 0;
        }
    }
}
