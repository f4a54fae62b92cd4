package org.candlebench.app.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Times what JavaFX draws. */
public final class Frames {
    private Frames() {}

    public static <T> T get(Supplier<T> value) {
        return CompletableFuture.supplyAsync(value, Platform::runLater).join();
    }

    public static void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    /** Makes a change in every frame for a while, and returns the milliseconds from each frame to the next. */
    public static double[] during(double seconds, IntConsumer change) {
        CompletableFuture<double[]> times = new CompletableFuture<>();
        run(() -> new AnimationTimer() {
            private final DoubleStream.Builder gaps = DoubleStream.builder();
            private final long start = System.nanoTime();
            private long last;
            private int frame;

            @Override
            public void handle(long pulse) {
                if (frame > 1) {
                    gaps.add(Figures.millisSince(last));
                }
                last = System.nanoTime();
                if (frame > 4 && Figures.millisSince(start) > 1000 * seconds) {
                    stop();
                    times.complete(gaps.build().toArray());
                } else {
                    change.accept(frame++);
                }
            }
        }.start());
        return times.join();
    }

    /** The milliseconds from an action until the first frame in which its effect holds has been rendered. */
    public static double untilPainted(Scene scene, Runnable action, BooleanSupplier effect) {
        CompletableFuture<Double> painted = new CompletableFuture<>();
        long start = System.nanoTime();
        // The render thread takes jobs in order, so this one runs when the frame is done.
        Runnable afterLayout = () -> {
            if (effect.getAsBoolean()) {
                Platform.runLater(() -> Toolkit.getToolkit()
                        .addRenderJob(new RenderJob(() -> painted.complete(Figures.millisSince(start)))));
            }
        };
        run(() -> {
            scene.addPostLayoutPulseListener(afterLayout);
            action.run();
        });
        double millis = painted.orTimeout(2, TimeUnit.MINUTES).join();
        run(() -> scene.removePostLayoutPulseListener(afterLayout));
        return millis;
    }
}
