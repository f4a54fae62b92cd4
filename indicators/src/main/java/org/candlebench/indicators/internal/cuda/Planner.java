package org.candlebench.indicators.internal.cuda;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Parameter;
import org.candlebench.indicators.internal.engine.Job;

/** Cuts cells into launches and their bars into chunks, to fit the free memory and to keep every kernel short. */
final class Planner {
    /** At some hundred operations each, this many threads take tens of milliseconds even where doubles run at 1/64 speed. */
    static final int MOST_THREADS = 1 << 24;
    /** A recurrence goes through a chunk on one thread, at perhaps a microsecond a bar. */
    static final int LONGEST_CHUNK = 1 << 16;

    private static final int SHORTEST_CHUNK = 256;
    /** States and settings, and what the driver rounds allocations up by. */
    private static final int OVERHEAD_PER_CELL = 256;

    /**
     * Cells for one launch.
     *
     * @param halo the bars before a chunk that its longest window reaches
     */
    record Cut(List<Job.Cell> cells, int chunkLength, int halo) {}

    /**
     * The memory that results take.
     *
     * @param perCellAndBar of a chunk
     * @param perCell for the whole launch
     */
    record Results(int perCellAndBar, long perCell) {}

    private final Program program;
    private final Results results;
    private final int bars;
    private final long memory;

    Planner(Program program, Results results, int bars, long freeMemory) {
        this.program = program;
        this.results = results;
        this.bars = bars;
        // The desktop and other programs want some of the card too.
        memory = freeMemory / 10 * 8;
    }

    static boolean agree(Indicator<?> one, Indicator<?> other, List<Parameter<?>> parameters) {
        return parameters.stream().allMatch(parameter -> one.get(parameter).equals(other.get(parameter)));
    }

    /** As many of the first cells as fit together. The cells of a group must be neighbours. */
    Cut next(List<Job.Cell> cells) {
        Indicator<?> first = cells.get(0).indicator();
        int count = 1;
        while (count < cells.size() && agree(first, cells.get(count).indicator(), program.uniform())) {
            count++;
        }
        for (; ; count = (count + 1) / 2) {
            List<Job.Cell> some = cells.subList(0, count);
            int halo = Math.max(
                            1,
                            Math.min(
                                    bars,
                                    some.stream()
                                            .mapToInt(cell -> program.window(cell.indicator()))
                                            .max()
                                            .orElseThrow()))
                    - 1;
            long groups = 1
                    + IntStream.range(1, count)
                            .filter(i -> !agree(
                                    some.get(i - 1).indicator(), some.get(i).indicator(), program.shared()))
                            .count();
            long series = groups * program.tables(first);
            long tableBytesPerBar = series * Launch.levels(halo) * Double.BYTES;
            long fixed = groups * program.groupBytesPerBar() * (bars + 1L)
                    + tableBytesPerBar * halo
                    + count * (results.perCell() + OVERHEAD_PER_CELL);
            long perBar = tableBytesPerBar + (long) count * (results.perCellAndBar() + program.cellBytesPerBar());
            long length = Math.min(
                    Math.min(bars, LONGEST_CHUNK),
                    Math.min((memory - fixed) / perBar, MOST_THREADS / Math.max(count, series)));
            if (length >= Math.min(bars, SHORTEST_CHUNK)
                    && (count == 1
                            || (series * halo <= MOST_THREADS
                                    && count * results.perCell() <= (long) MOST_THREADS * Double.BYTES))) {
                return new Cut(some, (int) length, halo);
            }
            if (count == 1) {
                throw new DeviceFailure(
                        String.format(
                                Locale.ROOT,
                                "the GPU has too little free memory: one cell needs %,.1f MB and %,.1f MB can be had",
                                (double) (fixed + perBar * SHORTEST_CHUNK) / (1 << 20),
                                (double) memory / (1 << 20)),
                        false);
            }
        }
    }
}
