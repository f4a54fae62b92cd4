package org.candlebench.indicators.engine;

import org.candlebench.indicators.IndicatorException;

/** An engine, a number of threads and a watcher. Immutable. */
public final class Execution {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Engine engine;
    private final int threads;
    private final Progress progress;

    private Execution(Engine engine, int threads, Progress progress) {
        this.engine = engine;
        this.threads = threads;
        this.progress = progress;
    }

    /** The engine on all cores. */
    public static Execution on(Engine engine) {
        return new Execution(engine, CORES, Progress.NONE);
    }

    public Execution withThreads(int count) {
        if (count < 1) {
            throw new IndicatorException(
                    IndicatorException.Kind.BAD_PARAMETER, "threads must be 1 or more, not " + count + ".");
        }
        return new Execution(engine, count, progress);
    }

    public Execution withProgress(Progress watcher) {
        return new Execution(engine, threads, watcher);
    }

    public Engine engine() {
        return engine;
    }

    public int threads() {
        return threads;
    }

    public Progress progress() {
        return progress;
    }
}
