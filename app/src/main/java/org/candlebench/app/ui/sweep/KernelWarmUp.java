package org.candlebench.app.ui.sweep;

import java.util.List;
import org.candlebench.app.text.Evidence;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.sweep.Assessment;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.TradingRule;

/** Has the JIT compile the vector kernels before the first sweep is asked for. */
public final class KernelWarmUp {
    private static final int BARS = 4000;
    private static final int ROUNDS = 6;

    private KernelWarmUp() {}

    /** Sweeps each study's usual grid on one thread, over some of the user's own bars. */
    public static void run(Candles candles, List<Study> studies) {
        if (!Engine.SIMD.status().available()) {
            return;
        }
        Candles some = candles.first(Math.min(BARS, candles.size()));
        for (int round = 0; round < ROUNDS; round++) {
            for (Study study : studies) {
                try {
                    SweepPlan.of(new Content(List.of(study), List.of()), SweepSettings.DEFAULT)
                            .filter(SweepPlan::isScored)
                            .flatMap(SweepPlan::grid)
                            .ifPresent(grid -> Assessment.of(
                                    Evidence.prepare(
                                                    grid,
                                                    some,
                                                    TradingRule.defaults().withWarmUp(some.size() / 10),
                                                    Evidence.USUAL_BLOCKS)
                                            .run(Execution.on(Engine.SIMD).withThreads(1)),
                                    Score.SHARPE));
                } catch (IndicatorException tooFewBars) {
                    return;
                }
            }
        }
    }
}
