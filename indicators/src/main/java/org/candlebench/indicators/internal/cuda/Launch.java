package org.candlebench.indicators.internal.cuda;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.internal.engine.Job;

/** Cells that go through the bars together, a chunk at a time. All their memory is freed when this is closed. */
final class Launch implements AutoCloseable {
    /** More than any of the kernels' state structs. */
    static final long STATE_BYTES = 64;

    final Device device;
    final Resident resident;
    final Buffer.Arena arena = new Buffer.Arena();
    final List<Job.Cell> cells;
    /** The first cell of each group. */
    final List<Indicator<?>> groups = new ArrayList<>();

    final int bars;
    /** The most bars in a chunk. */
    final int chunkLength;

    private final Program program;
    private final int halo;
    private Buffer settings = Buffer.NONE;
    private Buffer tables = Buffer.NONE;

    Launch(Device device, Resident resident, Program program, Planner.Cut cut, int bars) {
        this.device = device;
        this.resident = resident;
        this.program = program;
        this.bars = bars;
        cells = cut.cells();
        chunkLength = cut.chunkLength();
        halo = cut.halo();
    }

    /** Allocates, and returns what computes each chunk. */
    Consumer<Chunk> start() {
        double[] rows = new double[cells.size() * (1 + program.settings(first()).length)];
        for (int i = 0; i < cells.size(); i++) {
            Indicator<?> cell = cells.get(i).indicator();
            if (groups.isEmpty() || !Planner.agree(groups.get(groups.size() - 1), cell, program.shared())) {
                groups.add(cell);
            }
            rows[i] = groups.size() - 1;
            double[] own = program.settings(cell);
            for (int row = 0; row < own.length; row++) {
                rows[(row + 1) * cells.size() + i] = own[row];
            }
        }
        settings = arena.copyOf(rows);
        tables = arena.doubles((long) series() * levels(halo) * (halo + chunkLength));
        return program.start(this);
    }

    static int levels(int halo) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(halo + 1);
    }

    Indicator<?> first() {
        return cells.get(0).indicator();
    }

    /** The groups' values for some parameters, a row for each. */
    Buffer shared(Parameter<?>... parameters) {
        return arena.copyOf(Stream.of(parameters)
                .flatMapToDouble(parameter -> groups.stream().mapToDouble(group -> number(group, parameter)))
                .toArray());
    }

    /** A parameter's value as the kernels take it; a choice as its place in the list. */
    static double number(Indicator<?> cell, Parameter<?> parameter) {
        return cell.get(parameter) instanceof Number number
                ? number.doubleValue()
                : parameter.choices().indexOf(cell.get(parameter));
    }

    /** A plane for a program's own use. */
    Buffer sparePlane() {
        return arena.doubles((long) cells.size() * chunkLength);
    }

    /** The kernels' CHUNK. */
    List<Object> of(Chunk chunk) {
        return List.of(settings, cells.size(), chunk.from(), chunk.length());
    }

    /** The kernels' TABLES. */
    List<Object> tables() {
        return List.of(tables, levels(halo), halo);
    }

    long cellsAndBars(Chunk chunk) {
        return (long) cells.size() * chunk.length();
    }

    /** The threads that seeding the tables takes. */
    long groupsAndBars(Chunk chunk) {
        return (long) groups.size() * (halo + chunk.length());
    }

    /** Builds the wider windows from the seeded tables. */
    void widen(Chunk chunk) {
        for (int level = 1; level < levels(halo); level++) {
            device.launch(
                    Kernel.WIDEN, (long) series() * (halo + chunk.length()), tables(), chunk.length(), series(), level);
        }
    }

    @Override
    public void close() {
        arena.close();
    }

    private int series() {
        return groups.size() * program.tables(first());
    }

    static double[] numbers(Indicator<?> cell, Parameter<?>... parameters) {
        return Stream.of(parameters)
                .mapToDouble(parameter -> number(cell, parameter))
                .toArray();
    }
}
