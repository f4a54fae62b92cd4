package org.candlebench.indicators.internal.engine;

import java.util.List;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Parameter;

/** Cuts a grid into tasks whose cells agree on some parameters, so that what follows from those is computed once. */
public final class Tasks {
    private final int[] strides;
    private final int[] sizes;
    private final int groupSize;
    private final int pieces;
    private final int count;

    /**
     * Plans the tasks.
     *
     * @param mostCells bounds a task's memory, and the wait for its first result
     */
    public Tasks(Grid<?> grid, List<Parameter<?>> shared, int mostCells, int threads) {
        List<Grid.Axis<?>> axes = grid.axes();
        strides = new int[axes.size()];
        sizes = new int[axes.size()];
        int placed = 0;
        int groups = 1;
        for (boolean outer : new boolean[] {true, false}) {
            for (int axis = 0; axis < axes.size(); axis++) {
                if (shared.contains(axes.get(axis).parameter()) == outer) {
                    strides[placed] = grid.stride(axis);
                    sizes[placed++] = axes.get(axis).size();
                    groups *= outer ? axes.get(axis).size() : 1;
                }
            }
        }
        groupSize = grid.size() / groups;
        // With few groups, cut each once per thread: that keeps every core busy to the end.
        int forBalance = groups < 4L * threads ? threads : 1;
        pieces = Math.min(groupSize, Math.max(forBalance, (groupSize + mostCells - 1) / mostCells));
        count = groups * pieces;
    }

    public int count() {
        return count;
    }

    /** A task's cells, in the grid's order. */
    public int[] cells(int task) {
        int piece = task % pieces;
        int from = (int) ((long) groupSize * piece / pieces);
        int[] cells = new int[(int) ((long) groupSize * (piece + 1) / pieces) - from];
        for (int i = 0; i < cells.length; i++) {
            int rest = task / pieces * groupSize + from + i;
            for (int axis = sizes.length - 1; axis >= 0; axis--) {
                cells[i] += rest % sizes[axis] * strides[axis];
                rest /= sizes[axis];
            }
        }
        return cells;
    }
}
