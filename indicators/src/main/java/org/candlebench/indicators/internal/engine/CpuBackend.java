package org.candlebench.indicators.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.internal.tiles.Pass;
import org.candlebench.indicators.internal.tiles.Sink;
import org.candlebench.indicators.internal.tiles.Tile;

/** Walks the bars tile by tile for each task of a grid. */
abstract class CpuBackend implements Backend {

    abstract Tasks plan(Job job);

    abstract Pass pass(Job job, List<Indicator<?>> cells);

    @Override
    public final void outputs(Job job, IntFunction<double[][]> arrays) {
        forEachTask(job, cells -> {
            Pass pass = open(job, cells);
            Tile tile = new Tile(job.candles());
            Sink sink = new Sink(tile);
            walk(job, cells, tile, job.candles().size(), () -> {
                pass.advance(tile);
                for (int i = 0; i < cells.size(); i++) {
                    sink.aimAt(arrays.apply(cells.get(i).index()), tile.from());
                    pass.outputs(i, sink);
                }
            });
        });
    }

    @Override
    public final void timeline(Job job, Output output, int[] edges, double[][] rows) {
        forEachTask(job, cells -> {
            Pass pass = open(job, cells);
            Tile tile = new Tile(job.candles());
            double[] values = Tile.buffer();
            double[][] wanted =
                    new double[job.grid().base().description().series().size()][];
            wanted[output.index()] = values;
            Sink sink = new Sink(tile);
            sink.aimAt(wanted, 0);
            List<PixelMeans> means = cells.stream()
                    .map(cell -> new PixelMeans(edges, rows[cell.index()]))
                    .toList();
            walk(job, cells, tile, edges[edges.length - 1], () -> {
                pass.advance(tile);
                for (int i = 0; i < cells.size(); i++) {
                    pass.outputs(i, sink);
                    means.get(i).add(values, tile.from(), tile.length());
                }
            });
        });
    }

    final void forEachTask(Job job, Consumer<List<Job.Cell>> work) {
        Tasks tasks = plan(job);
        Workers.run(tasks.count(), job.execution().threads(), task -> {
            List<Job.Cell> cells = job.shouldStop() ? List.of() : job.admit(tasks.cells(task));
            try {
                if (!cells.isEmpty()) {
                    work.accept(cells);
                }
            } catch (IndicatorException stopped) {
                // Only a script can fail part way, and it has a task to itself.
                cells.forEach(cell -> job.fail(cell.index(), stopped));
            } catch (CancellationException cancelled) {
                job.stop();
            }
        });
    }

    final Pass open(Job job, List<Job.Cell> cells) {
        List<Indicator<?>> indicators = new ArrayList<>(cells.size());
        for (Job.Cell cell : cells) {
            indicators.add(cell.indicator());
        }
        return pass(job, indicators);
    }

    /** Runs a step for each tile of the bars up to {@code to}; false if the job stopped first. */
    static boolean walk(Job job, List<Job.Cell> cells, Tile tile, int to, Runnable step) {
        for (int start = 0; start < to; start += Tile.SIZE) {
            if (job.shouldStop()) {
                return false;
            }
            tile.moveTo(start, Math.min(Tile.SIZE, to - start));
            step.run();
            job.advance((long) cells.size() * tile.length());
        }
        return true;
    }
}
