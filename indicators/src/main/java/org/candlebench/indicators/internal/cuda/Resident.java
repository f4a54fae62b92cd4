package org.candlebench.indicators.internal.cuda;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.internal.scoring.ScoringPlan;

/** The candles on the device, with what follows from them alone. They stay there until other candles are asked for. */
final class Resident implements AutoCloseable {
    private final Buffer.Arena arena = new Buffer.Arena();
    private final Map<Object, Buffer> buffers = new HashMap<>();
    /** Weak, so that a closed chart's bars are not kept in the heap for the card's sake. */
    private WeakReference<Candles> held = new WeakReference<>(null);

    /** Makes these the candles that the other methods are about. */
    void hold(Candles candles) {
        if (!candles.equals(held.get())) {
            close();
            held = new WeakReference<>(candles);
        }
    }

    /** The kernels' CANDLES. */
    List<Object> columns() {
        Candles candles = candles();
        return List.of(
                buffers.computeIfAbsent("columns", key -> {
                    Field[] fields = Field.values();
                    Buffer columns = arena.doubles((long) fields.length * candles.size());
                    IntStream.range(0, fields.length)
                            .forEach(i -> columns.write((long) i * candles.size(), candles.column(fields[i])));
                    return columns;
                }),
                candles.size());
    }

    /** For each bar, how many bars in a row up to it have all these fields finite. */
    Buffer runs(List<Field> fields) {
        return buffers.computeIfAbsent(fields, key -> {
            List<double[]> columns = fields.stream().map(candles()::column).toList();
            int[] runs = new int[candles().size()];
            for (int bar = 0, run = 0; bar < runs.length; bar++) {
                run++;
                for (double[] column : columns) {
                    run = Double.isFinite(column[bar]) ? run : 0;
                }
                runs[bar] = run;
            }
            return arena.copyOf(runs);
        });
    }

    /** A plan's moves depend on its candles only. */
    Buffer moves(ScoringPlan plan) {
        return buffers.computeIfAbsent(
                "moves",
                key -> arena.copyOf(IntStream.range(0, plan.firstDecision(plan.blocks()))
                        .mapToDouble(plan::move)
                        .toArray()));
    }

    @Override
    public void close() {
        arena.close();
        buffers.clear();
        held.clear();
    }

    private Candles candles() {
        return Objects.requireNonNull(held.get());
    }
}
