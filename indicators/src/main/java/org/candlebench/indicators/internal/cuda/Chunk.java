package org.candlebench.indicators.internal.cuda;

import java.util.List;

/**
 * A run of bars, and where a launch's results for them go.
 *
 * @param wanted a bit for each output that has a plane
 * @param signals {@link Buffer#NONE} unless the cells are being scored
 */
record Chunk(int from, int length, Buffer planes, int wanted, Buffer signals) {

    /** The kernels' SINK. */
    List<Object> sink() {
        return List.of(planes, wanted, signals);
    }
}
