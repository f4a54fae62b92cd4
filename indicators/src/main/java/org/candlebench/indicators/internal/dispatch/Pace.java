package org.candlebench.indicators.internal.dispatch;

import org.candlebench.indicators.internal.engine.Backend;

/**
 * An engine's time for a trial, as a line over the number of bars. A card has a large fixed cost, which a long sweep repays.
 *
 * @param warm false if the engine was still gaining speed when it was timed
 */
record Pace(double fixedSeconds, double secondsPerBar, boolean warm) {
    /** The JIT compiles in steps, so an engine counts as warm only after so long, and so many runs, with no clear gain. */
    private static final double STEADY_SECONDS = 0.4;

    private static final int STEADY_RUNS = 2;
    private static final double CLEAR_GAIN = 0.85;
    private static final double MOST_WARMING_SECONDS = 4;

    static Pace measure(Backend backend, Trial trial, Gpu.Stopwatch stopwatch) {
        double shorter = Double.POSITIVE_INFINITY;
        double spent = 0;
        double steadySince = 0;
        int steadyRuns = 0;
        boolean warm = false;
        while (!warm && spent < MOST_WARMING_SECONDS && !trial.wasStopped()) {
            double seconds = stopwatch.seconds(backend, trial.shorter());
            spent += seconds;
            steadyRuns++;
            if (seconds < CLEAR_GAIN * shorter) {
                steadySince = spent;
                steadyRuns = 0;
            }
            shorter = Math.min(shorter, seconds);
            warm = steadyRuns >= STEADY_RUNS && spent - steadySince >= STEADY_SECONDS;
        }
        // The first of these also sends the new candles to a card.
        double longer =
                Math.min(stopwatch.seconds(backend, trial.longer()), stopwatch.seconds(backend, trial.longer()));
        int bars = trial.longer().candles().size();
        double slope = Math.max(0, longer - shorter)
                / Math.max(1, bars - trial.shorter().candles().size());
        return new Pace(longer - slope * bars, slope, warm);
    }

    double secondsFor(int bars) {
        return fixedSeconds + secondsPerBar * bars;
    }
}
