package org.candlebench.app.cli;

import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a calculation runs. */
final class EngineOptions {
    @Option(names = "--engine", paramLabel = "NAME", description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
    private Engine engine = Engine.AUTO;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use. Default: all cores.")
    private @Nullable Integer threads;

    Execution execution() {
        Execution execution = Execution.on(engine);
        Integer count = threads;
        return count == null ? execution : Failure.checkingCall(() -> execution.withThreads(count));
    }
}
