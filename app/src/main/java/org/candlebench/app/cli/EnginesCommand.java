package org.candlebench.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.SelfTest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Lists each engine as available or not, and why.")
final class EnginesCommand implements Callable<Integer> {
    private final Streams streams;

    @Option(names = "--self-test", description = "Also check each engine against scalar, and time it.")
    private boolean selfTest;

    EnginesCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        List<String> faults = new ArrayList<>();
        streams.print(csv -> {
            csv.header(Stream.concat(
                    Stream.of("engine", "available", "detail"),
                    selfTest ? Stream.of("agrees", "small_sweep_ms", "large_sweep_ms") : Stream.of()));
            for (Engine engine : EnumSet.complementOf(EnumSet.of(Engine.AUTO))) {
                Engine.Status status = engine.status();
                csv.plain(engine).plain(status.available() ? "yes" : "no").text(status.detail());
                if (selfTest && status.available()) {
                    SelfTest test = SelfTest.of(engine);
                    test.disagreement()
                            .ifPresent(
                                    fault -> faults.add("the " + engine + " engine disagrees with scalar on " + fault));
                    csv.plain(test.disagreement().isEmpty() ? "yes" : "no")
                            .add(Math.rint(test.smallSeconds() * 1e5) / 100)
                            .add(Math.rint(test.largeSeconds() * 1e5) / 100);
                } else if (selfTest) {
                    csv.plain("").plain("").plain("");
                }
                csv.endRow();
            }
        });
        if (!faults.isEmpty()) {
            throw new Failure(Failure.FAILED, "The self-test failed: " + String.join("; ", faults) + ".");
        }
        return 0;
    }
}
