package org.candlebench.indicators.internal.cuda;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.internal.engine.Backend;
import org.candlebench.indicators.internal.engine.Job;
import org.candlebench.indicators.internal.engine.Tasks;
import org.candlebench.indicators.internal.scoring.ScoringPlan;
import org.candlebench.indicators.internal.scoring.Totals;

/** Batches, timelines and scores on the device. Only the device's own thread comes here. */
final class DeviceWork implements AutoCloseable {
    private static final int MOST_CELLS = 1 << 14;
    /** The kernels' SEGMENT and TOTALS. */
    private static final int SEGMENT = 128;

    private static final int TOTALS = 4;
    /** A batch's chunk passes through an array on the heap, which this keeps to 32 MB. */
    private static final int MOST_DOWNLOADED = 1 << 22;

    private final Device device = new Device();
    private final Resident resident = new Resident();

    String name() {
        return device.name();
    }

    void outputs(Job job, IntFunction<double[][]> arrays) {
        // Every cell of a batch asks for the same outputs.
        double[][] sample = arrays.apply(0);
        int[] outputs = IntStream.range(0, sample.length)
                .filter(output -> sample[output] != null)
                .toArray();
        int wanted = IntStream.of(outputs).map(output -> 1 << output).sum();
        forEachLaunch(job, new Planner.Results(Double.BYTES * Math.max(1, outputs.length), 0), (launch, compute) -> {
            int cells = launch.cells.size();
            int step = Math.max(1, Math.min(launch.chunkLength, MOST_DOWNLOADED / Math.max(1, cells * outputs.length)));
            double[] values = new double[cells * step * outputs.length];
            Buffer planes = launch.arena.doubles(values.length);
            walk(job, launch, 0, outputs.length == 0 ? 0 : launch.bars, step, (from, length) -> {
                compute.accept(new Chunk(from, length, planes, wanted, Buffer.NONE));
                planes.read(values, cells * length * outputs.length);
                for (int cell = 0; cell < cells; cell++) {
                    double[][] targets = arrays.apply(launch.cells.get(cell).index());
                    for (int plane = 0; plane < outputs.length; plane++) {
                        unweave(values, plane * cells * length + cell, cells, targets[outputs[plane]], from, length);
                    }
                }
            });
        });
    }

    void timeline(Job job, Output output, int[] edges, double[][] rows) {
        int pixels = edges.length - 1;
        forEachLaunch(
                job,
                new Planner.Results(Double.BYTES, (long) pixels * (Double.BYTES + 2 * Integer.BYTES)),
                (launch, compute) -> {
                    int cells = launch.cells.size();
                    int size = Math.multiplyExact(cells, pixels);
                    Buffer plane = launch.sparePlane();
                    Buffer edgesThere = launch.arena.copyOf(edges);
                    Buffer sums = launch.arena.zeros((long) Double.BYTES * size);
                    Buffer counts = launch.arena.zeros((long) Integer.BYTES * size);
                    walk(job, launch, 0, edges[pixels], launch.chunkLength, (from, length) -> {
                        compute.accept(new Chunk(from, length, plane, 1 << output.index(), Buffer.NONE));
                        int[] touched = IntStream.range(0, pixels)
                                .filter(pixel -> edges[pixel + 1] > from && edges[pixel] < from + length)
                                .toArray();
                        if (touched.length > 0) {
                            device.launch(
                                    Kernel.TIMELINE_ADD,
                                    (long) cells * touched.length,
                                    cells,
                                    from,
                                    length,
                                    plane,
                                    edgesThere,
                                    touched[0],
                                    touched.length,
                                    sums,
                                    counts);
                        }
                    });
                    device.launch(Kernel.TIMELINE_MEANS, size, size, sums, counts);
                    double[] means = sums.read(new double[size], size);
                    IntStream.range(0, cells)
                            .forEach(cell -> unweave(
                                    means,
                                    cell,
                                    cells,
                                    rows[launch.cells.get(cell).index()],
                                    0,
                                    pixels));
                });
    }

    /** Fills in the gains, and no account. */
    void scores(Job job, ScoringPlan plan, Backend.ScoreSink sink) {
        resident.hold(job.candles());
        Buffer moves = resident.moves(plan);
        forEachLaunch(job, new Planner.Results(2, 0), (launch, compute) -> {
            int cells = launch.cells.size();
            long links = (long) cells * segments(launch.chunkLength);
            Buffer signals = launch.arena.bytes((long) cells * launch.chunkLength);
            Buffer starts = launch.arena.bytes(links);
            Buffer partials = launch.arena.doubles(TOTALS * links);
            Buffer positions = launch.arena.zeros((long) Integer.BYTES * cells);
            List<double[]> blocks = new ArrayList<>();
            int warmUp = Math.min(plan.terms().warmUp(), plan.firstDecision(plan.blocks()));
            walk(
                    job,
                    launch,
                    0,
                    warmUp,
                    launch.chunkLength,
                    (from, length) -> compute.accept(new Chunk(from, length, Buffer.NONE, 0, signals)));
            for (int block = 0; block < plan.blocks(); block++) {
                Buffer totals = launch.arena.zeros((long) Double.BYTES * TOTALS * cells);
                walk(
                        job,
                        launch,
                        Math.max(warmUp, plan.firstDecision(block)),
                        plan.firstDecision(block + 1),
                        launch.chunkLength,
                        (from, length) -> {
                            long threads = (long) cells * segments(length);
                            compute.accept(new Chunk(from, length, Buffer.NONE, 0, signals));
                            device.launch(Kernel.SCORE_ENDINGS, threads, cells, length, signals, starts);
                            device.launch(Kernel.SCORE_STARTS, cells, cells, length, starts, positions);
                            device.launch(
                                    Kernel.SCORE_SEGMENTS,
                                    threads,
                                    cells,
                                    from,
                                    length,
                                    signals,
                                    starts,
                                    moves,
                                    plan.terms().fee(),
                                    plan.terms().fade(),
                                    plan.terms().longOnly(),
                                    partials);
                            device.launch(Kernel.SCORE_TOTALS, (long) TOTALS * cells, cells, length, partials, totals);
                        });
                blocks.add(totals.read(new double[TOTALS * cells], TOTALS * cells));
            }
            for (int cell = 0; cell < cells && !job.wasStopped(); cell++) {
                job.advance(ScoringPlan.DELAY);
                sink.accept(launch.cells.get(cell).index(), totals(plan, blocks, cell, cells));
            }
        });
    }

    /** Frees the candles that were kept on the device. */
    void release() {
        resident.close();
    }

    @Override
    public void close() {
        release();
        device.close();
    }

    private void forEachLaunch(Job job, Planner.Results results, BiConsumer<Launch, Consumer<Chunk>> work) {
        Indicator<?> base = job.grid().base();
        Program program = Program.of(base)
                .orElseThrow(() -> new DeviceFailure(base.description().title() + " has no GPU kernels", false));
        Tasks order = new Tasks(job.grid(), program.shared(), MOST_CELLS, 1);
        List<Job.Cell> waiting = new ArrayList<>();
        for (int task = 0; task < order.count() && !job.shouldStop(); task++) {
            waiting.addAll(job.admit(order.cells(task)));
            if (waiting.size() >= MOST_CELLS || task == order.count() - 1) {
                // A stable sort, which keeps each group together.
                program.uniform()
                        .forEach(parameter -> waiting.sort(
                                Comparator.comparingDouble(cell -> Launch.number(cell.indicator(), parameter))));
                launchAll(job, program, results, waiting, work);
                waiting.clear();
            }
        }
    }

    private void launchAll(
            Job job,
            Program program,
            Planner.Results results,
            List<Job.Cell> cells,
            BiConsumer<Launch, Consumer<Chunk>> work) {
        for (int done = 0; done < cells.size() && !job.shouldStop(); ) {
            // What stays on the device goes there first, so that the plan sees what is really free.
            resident.hold(job.candles());
            resident.columns();
            resident.runs(cells.get(done).indicator().inputs());
            Planner.Cut cut = new Planner(program, results, job.candles().size(), device.freeMemory())
                    .next(cells.subList(done, cells.size()));
            try (Launch launch =
                    new Launch(device, resident, program, cut, job.candles().size())) {
                work.accept(launch, launch.start());
            }
            done += cut.cells().size();
        }
    }

    /** Waiting for each chunk is what gives progress and a prompt cancel. */
    private void walk(Job job, Launch launch, int first, int end, int step, BiConsumer<Integer, Integer> chunk) {
        for (int from = first; from < end && !job.shouldStop(); from += step) {
            int length = Math.min(step, end - from);
            chunk.accept(from, length);
            device.await();
            job.advance((long) launch.cells.size() * length);
        }
    }

    private static int segments(int bars) {
        return (bars + SEGMENT - 1) / SEGMENT;
    }

    /** Copies one cell's values out of a plane. */
    private static void unweave(double[] plane, int first, int stride, double[] into, int at, int length) {
        for (int i = 0; i < length; i++) {
            into[at + i] = plane[first + i * stride];
        }
    }

    private static Totals[] totals(ScoringPlan plan, List<double[]> blocks, int cell, int cells) {
        Totals[] totals = plan.emptyTotals();
        for (int block = 0; block < totals.length; block++) {
            double[] rows = blocks.get(block);
            totals[block].gain = rows[cell];
            totals[block].squaredGain = rows[cells + cell];
            totals[block].trades = (int) rows[2 * cells + cell];
            totals[block].barsHeld = (int) rows[3 * cells + cell];
        }
        return totals;
    }
}
