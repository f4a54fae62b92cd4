package org.candlebench.app.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.candlebench.app.files.SymbolReader;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.sweep.Basket;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;

/** Opens a folder in a new process, as a user meets it, and prints the milliseconds. With "sweep" it goes on to warm sweeps. */
public final class FolderBenchmark {
    private static final int BARS = 5000;
    private static final int WARM_UP_SYMBOLS = 500;
    private static final Execution SIMD = Execution.on(Engine.SIMD);
    private static final Grid<?> GRID = BullsVBears.defaults()
            .grid()
            .vary(BullsVBears.PERIOD, 2, 100, 2)
            .vary(BullsVBears.THRESHOLD_LEVEL, 0, 98, 2);

    private FolderBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Figures.folder(Integer.parseInt(arguments[0]), BARS);
        long start = System.nanoTime();
        Basket basket = SymbolReader.read(folder, ReadOptions.AUTOMATIC, UnaryOperator.identity(), Progress.NONE)
                .basket();
        double opening = Figures.millisSince(start);
        if (arguments.length == 1) {
            Figures.print("%.0f", opening);
            return;
        }
        singles(basket, WARM_UP_SYMBOLS);
        double[] together = new double[3];
        double[] apart = new double[3];
        for (int round = 0; round < together.length; round++) {
            start = System.nanoTime();
            Sweep.of(GRID, basket, TradingRule.defaults()).run(SIMD);
            together[round] = Figures.millisSince(start);
            apart[round] = singles(basket, WARM_UP_SYMBOLS) * basket.size() / WARM_UP_SYMBOLS;
        }
        Figures.print(
                "%d symbols in a 1 GB heap: open in %.0f ms; 50 x 50 sweep in %.0f ms, %.2f times single sweeps",
                basket.size(), opening, Figures.median(together), Figures.median(together) / Figures.median(apart));
    }

    /** Only the sweeps are timed, each on all cores. */
    private static double singles(Basket basket, int count) {
        double millis = 0;
        for (int symbol = 0; symbol < count; symbol++) {
            Candles candles = basket.candles(symbol);
            long start = System.nanoTime();
            Sweep.of(GRID, candles, TradingRule.defaults()).run(SIMD);
            millis += Figures.millisSince(start);
        }
        return millis;
    }
}
