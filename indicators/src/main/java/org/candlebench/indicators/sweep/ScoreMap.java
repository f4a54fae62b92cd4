package org.candlebench.indicators.sweep;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.candlebench.indicators.Grid;

/**
 * The cells of a grid that a heatmap shows: its first axis across and its second, if any, up. Other axes are held at the
 * values of one cell.
 */
public final class ScoreMap {
    private final Grid<?> grid;
    private final int origin;

    private ScoreMap(Grid<?> grid, int origin) {
        this.grid = grid;
        this.origin = origin;
    }

    /** The map that holds a cell. */
    public static ScoreMap through(Grid<?> grid, int cell) {
        return new ScoreMap(grid, grid.axes().size() > 2 ? cell % grid.stride(1) : 0);
    }

    public int columns() {
        return size(0);
    }

    public int rows() {
        return size(1);
    }

    public int cell(int column, int row) {
        return origin + Objects.checkIndex(column, columns()) * stride(0) + Objects.checkIndex(row, rows()) * stride(1);
    }

    public int column(int cell) {
        return cell / stride(0) % columns();
    }

    public int row(int cell) {
        return cell / stride(1) % rows();
    }

    IntStream cells() {
        return IntStream.range(0, columns() * rows()).map(i -> cell(i / rows(), i % rows()));
    }

    /** The mean less the population standard deviation of a cell and its neighbours; NaN if too few have a score. */
    double plateau(double[] scores, int cell) {
        double[] near = new double[9];
        int count = 0;
        for (int column = Math.max(0, column(cell) - 1);
                column <= Math.min(columns() - 1, column(cell) + 1);
                column++) {
            for (int row = Math.max(0, row(cell) - 1); row <= Math.min(rows() - 1, row(cell) + 1); row++) {
                near[count] = scores[cell(column, row)];
                count += Double.isNaN(near[count]) ? 0 : 1;
            }
        }
        double[] scored = Arrays.copyOf(near, count);
        return count < (rows() > 1 ? 4 : 2) || Double.isNaN(scores[cell])
                ? Double.NaN
                : Statistics.mean(scored) - Math.sqrt(Statistics.moment(scored, 2));
    }

    private int size(int axis) {
        return axis < grid.axes().size() ? grid.axes().get(axis).size() : 1;
    }

    private int stride(int axis) {
        return axis < grid.axes().size() ? grid.stride(axis) : 1;
    }
}
