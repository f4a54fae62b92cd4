package org.candlebench.indicators.bench;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;

/** What can only be measured in a JVM of its own: the first sweep, a small heap, and the wait after a cancel. */
final class FreshProcess {
    private FreshProcess() {}

    public static void main(String[] arguments) {
        Supplier<double[][]> sweep = Work.BULLS_BY_WINDOW.prepare("simd");
        double first = seconds(sweep::get);
        double warm =
                DoubleStream.generate(() -> seconds(sweep::get)).limit(3).min().orElseThrow();
        System.out.printf(Locale.ROOT, "First sweep in a new process %.2f s, warm %.2f s%n", first, warm);

        Sweep large = Sweep.of(Work.BULLS_BY_WINDOW.grid(), Work.walk(1_000_000), TradingRule.defaults());
        Execution execution = Execution.on(Engine.SIMD).withThreads(Work.THREADS);
        System.out.printf(
                Locale.ROOT,
                "10,000 cells over 1 million bars in a heap of %d MB: %.2f s%n",
                Runtime.getRuntime().maxMemory() >> 20,
                seconds(() -> large.run(execution)));

        Sweep script = Sweep.of(Work.SCRIPT_CROSS.grid(), Work.walk(1_000_000), TradingRule.defaults());
        System.out.printf(Locale.ROOT, "The same for a script: %.2f s%n", seconds(() -> script.run(execution)));

        double slowest = 0;
        for (int round = 0; round < 6; round++) {
            Engine engine = round % 2 == 0 ? Engine.SCALAR : Engine.SIMD;
            long cancelAt = System.nanoTime() + 300_000_000;
            (round < 4 ? large : script).run(Execution.on(engine).withProgress(new Progress() {
                @Override
                public boolean cancelled() {
                    return System.nanoTime() > cancelAt;
                }
            }));
            slowest = Math.max(slowest, (System.nanoTime() - cancelAt) / 1e6);
        }
        System.out.printf(Locale.ROOT, "Slowest stop after a cancel %.1f ms%n", slowest);
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
