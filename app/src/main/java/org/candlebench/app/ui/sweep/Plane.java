package org.candlebench.app.ui.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.candlebench.indicators.Grid;

/**
 * The cells of a grid that the maps show: one axis across, one up, and any others held at the values of one cell.
 *
 * @param order the grid's axes as the user chose them: across, up, and the one that is sliced
 * @param through one of its cells
 */
public record Plane(Grid<?> grid, List<Integer> order, int through) {
    private static final int SLICED = 2;

    /** With the grid's own order of axes. */
    public static Plane of(Grid<?> grid, int through) {
        return new Plane(grid, IntStream.range(0, grid.axes().size()).boxed().toList(), through);
    }

    /** With the axes in the order of these names. */
    static Plane of(Grid<?> grid, List<String> names) {
        return new Plane(
                grid,
                IntStream.range(0, grid.axes().size())
                        .boxed()
                        .sorted(Comparator.comparingInt(axis ->
                                names.indexOf(grid.axes().get(axis).parameter().name())))
                        .toList(),
                0);
    }

    Optional<Grid.Axis<?>> across() {
        return axis(0);
    }

    Optional<Grid.Axis<?>> up() {
        return axis(1);
    }

    Optional<Grid.Axis<?>> sliced() {
        return axis(SLICED);
    }

    int columns() {
        return across().map(Grid.Axis::size).orElse(1);
    }

    int rows() {
        return up().map(Grid.Axis::size).orElse(1);
    }

    int column(int cell) {
        return position(cell, 0);
    }

    int row(int cell) {
        return position(cell, 1);
    }

    int slice() {
        return position(through, SLICED);
    }

    int cell(int column, int row) {
        return moved(moved(through, 0, column), 1, row);
    }

    boolean holds(int cell) {
        return cell(column(cell), row(cell)) == cell;
    }

    Plane onSlice(int slice) {
        return new Plane(
                grid,
                order,
                moved(
                        through,
                        SLICED,
                        Math.min(slice, sliced().map(Grid.Axis::size).orElse(1) - 1)));
    }

    private Optional<Grid.Axis<?>> axis(int place) {
        return place < order.size() ? Optional.of(grid.axes().get(order.get(place))) : Optional.empty();
    }

    private int position(int cell, int place) {
        return place < order.size() ? grid.position(cell, order.get(place)) : 0;
    }

    private int moved(int cell, int place, int position) {
        return place < order.size() ? cell + (position - position(cell, place)) * grid.stride(order.get(place)) : cell;
    }
}
