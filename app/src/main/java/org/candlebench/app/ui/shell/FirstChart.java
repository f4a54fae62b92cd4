package org.candlebench.app.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;

/** Holds work back until the first chart is painted, as sweeps and other tabs would keep the window blank for seconds. */
final class FirstChart {
    private static final int PULSES_TO_PAINT = 3;

    private final List<Runnable> waiting = new ArrayList<>();
    private boolean painted;

    /** {@code built} also holds when no chart is coming. */
    void await(BooleanSupplier built) {
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (built.getAsBoolean() && ++pulses == PULSES_TO_PAINT) {
                    stop();
                    painted = true;
                    waiting.forEach(Runnable::run);
                    waiting.clear();
                }
            }
        }.start();
    }

    boolean isPainted() {
        return painted;
    }

    void then(Runnable work) {
        if (painted) {
            work.run();
        } else {
            waiting.add(work);
        }
    }

    void dropWaiting() {
        waiting.clear();
    }
}
