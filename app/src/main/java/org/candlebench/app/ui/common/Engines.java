package org.candlebench.app.ui.common;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.candlebench.indicators.engine.Engine;

/** Whether each engine is available. Finding out loads drivers, so it is done in the background. */
public final class Engines {
    private Engines() {}

    /** Calls back on the window's thread. */
    public static void probe(Consumer<Map<Engine, Engine.Status>> onKnown) {
        Threads.executor("engines", 1).execute(() -> {
            Map<Engine, Engine.Status> all = new EnumMap<>(Engine.class);
            Stream.of(Engine.values()).forEach(engine -> all.put(engine, engine.status()));
            Platform.runLater(() -> onKnown.accept(all));
        });
    }
}
