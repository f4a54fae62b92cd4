package org.candlebench.indicators.engine;

import java.util.Optional;
import org.candlebench.indicators.internal.dispatch.Backends;
import org.candlebench.indicators.internal.dispatch.EngineCheck;
import org.candlebench.indicators.internal.engine.Backend;

/** An engine checked against {@link Engine#SCALAR} and timed, on simulated bars. */
public final class SelfTest {
    private final Optional<String> disagreement;
    private final double smallSeconds;
    private final double largeSeconds;

    private SelfTest(Backend backend) {
        disagreement = EngineCheck.disagreement(backend);
        smallSeconds = EngineCheck.secondsToScore(backend, 10, 10_000);
        largeSeconds = EngineCheck.secondsToScore(backend, 50, 20_000);
    }

    /** Runs the test, which takes some seconds. An engine that is not available is refused. */
    public static SelfTest of(Engine engine) {
        return Backends.test(engine, SelfTest::new);
    }

    /** The first batch, timeline or score of any indicator on which the engine differs from scalar. */
    public Optional<String> disagreement() {
        return disagreement;
    }

    /** The time of a small sweep, for comparing engines within one release. */
    public double smallSeconds() {
        return smallSeconds;
    }

    /** The same for a large sweep. */
    public double largeSeconds() {
        return largeSeconds;
    }
}
