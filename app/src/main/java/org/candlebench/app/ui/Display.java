package org.candlebench.app.ui;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.candlebench.app.text.Evidence;
import org.candlebench.app.ui.chart.ChartView;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.common.ClosingKeys;
import org.candlebench.app.ui.common.Pictures;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.ui.shell.Launch;
import org.candlebench.app.ui.shell.OpenRequests;
import org.candlebench.app.ui.shell.Opening;
import org.candlebench.app.ui.shell.Workbench;
import org.candlebench.app.ui.sweep.Maps;
import org.candlebench.app.ui.sweep.MapsPicture;
import org.candlebench.app.ui.sweep.Plane;
import org.candlebench.app.workspace.Home;
import org.candlebench.app.workspace.LastWorkspace;
import org.candlebench.app.workspace.ThemeName;
import org.candlebench.app.workspace.ViewState;
import org.candlebench.indicators.sweep.Metric;
import org.candlebench.indicators.sweep.Scores;

/** Starts JavaFX, or says what it lacks. */
public final class Display {
    private static final long REHEARSAL_PAINT_MILLIS = 500;
    private static final String OTHER_COMMANDS = "convert, compute, backtest, sweep, check and the like";
    /** Held, or its level would be collected with it. JavaFX warns on every start from the class path, which works well. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Display() {}

    /** The machine cannot show a window or draw a picture. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unavailable(String sentence) {
            super(sentence);
        }
    }

    /** Returns when the window has been closed. */
    public static void openWindow(Launch launch) {
        if (isLinux() && System.getProperty("glass.platform") == null) {
            if (System.getenv().getOrDefault("DISPLAY", "").isBlank()) {
                throw new Unavailable(
                        "There is no display (DISPLAY is not set), so the window cannot open. These commands work without one: render, "
                                + OTHER_COMMANDS + ".");
            }
            requireLibraries(
                    "The window",
                    Map.of(
                            "libgtk-3.so.0",
                            "libgtk-3-0",
                            "libXtst.so.6",
                            "libxtst6",
                            "libpangoft2-1.0.so.0",
                            "libpangoft2-1.0-0"));
        }
        CompletableFuture<LastWorkspace> store = Opening.prepare(Home.ofUser());
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        start("The window");
        onFxThread(() -> {
            OpenRequests requests = OpenRequests.listen();
            return open(store).thenCompose(opening -> {
                ClosingKeys.deferInDialogs();
                Workbench.open(opening, launch, Home.ofUser(), () -> closed.complete(true))
                        .take(requests);
                return closed;
            });
        });
    }

    /** Opens the window on no screen, and returns once it holds a chart. */
    public static void rehearseWindow(Home home) {
        CompletableFuture<LastWorkspace> store = Opening.prepare(home);
        startHeadless(1600, 900);
        onFxThread(() -> open(store).thenCompose(opening -> {
            CompletableFuture<Boolean> shown = new CompletableFuture<>();
            Scene scene = opening.stage.getScene();
            Workbench.open(opening, new Launch(List.of(), null, LiveModel.Mode.OFF), home, () -> {});
            scene.addPostLayoutPulseListener(() -> {
                if (scene.lookup(".card") != null) {
                    shown.completeOnTimeout(true, REHEARSAL_PAINT_MILLIS, TimeUnit.MILLISECONDS);
                }
            });
            return shown.orTimeout(1, TimeUnit.MINUTES);
        }));
    }

    private static CompletableFuture<Opening> open(CompletableFuture<LastWorkspace> store) {
        return store.thenComposeAsync(found -> new Opening(new Stage(), found).shown(), Platform::runLater);
    }

    public static byte[] drawChart(ChartPicture picture) {
        startHeadless(picture.width(), picture.height());
        try (ChartModel model =
                new ChartModel(picture.title(), picture.candles(), picture.content(), ViewState.DEFAULT)) {
            return onFxThread(() -> {
                model.navigator().setWidth(picture.width() - ChartView.LEAST_AXIS_WIDTH);
                model.navigator().showLast(picture.lastBars());
                Theme theme = new Theme(picture.theme());
                return Pictures.offScreen(new ChartView(model, theme), theme, picture.width(), picture.height());
            });
        }
    }

    public static byte[] drawMaps(Scores scores, Metric score, Optional<Evidence> evidence) {
        startHeadless(MapsPicture.WIDTH, MapsPicture.HEIGHT);
        return onFxThread(() -> {
            Theme theme = new Theme(ThemeName.DARK);
            return Pictures.offScreen(
                    MapsPicture.of(
                            new Maps(
                                    scores,
                                    score,
                                    Plane.of(
                                            scores.grid(),
                                            evidence.map(found -> found.assessment()
                                                            .best()
                                                            .cell())
                                                    .orElse(0)),
                                    new Maps.Marks(evidence, OptionalInt.empty(), false)),
                            theme,
                            ""),
                    theme,
                    MapsPicture.WIDTH,
                    MapsPicture.HEIGHT);
        });
    }

    private static void startHeadless(int width, int height) {
        if (isLinux()) {
            requireLibraries("A picture", Map.of("libpangoft2-1.0.so.0", "libpangoft2-1.0-0"));
        }
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        System.setProperty("headless.geometry", width + "x" + height + "-32");
        start("A picture");
    }

    private static void start(String what) {
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // Text with coloured fringes looks wrong in a picture, and on any canvas that is moved or scaled.
        System.setProperty("prism.lcdtext", "false");
        try {
            Platform.startup(() -> {});
            Platform.setImplicitExit(false);
        } catch (IllegalStateException alreadyStarted) {
            return;
        } catch (RuntimeException | LinkageError failure) {
            throw new Unavailable(what + " needs JavaFX, which could not start (" + failure.getMessage()
                    + "). These commands work without it: " + OTHER_COMMANDS + ".");
        }
        onFxThread(() -> {
            try {
                return CompletableFuture.completedFuture(new Text("0").getLayoutBounds());
            } catch (RuntimeException | LinkageError noFont) {
                throw new Unavailable(what
                        + " needs a font, and none was found; on Debian or Ubuntu install fonts-dejavu-core. These commands work without: "
                        + OTHER_COMMANDS + ".");
            }
        });
    }

    private static <T> T onFxThread(Supplier<CompletableFuture<T>> work) {
        try {
            return CompletableFuture.completedFuture(work)
                    .thenComposeAsync(Supplier::get, Platform::runLater)
                    .join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    /** JavaFX meets a missing library with pages of stack traces, so the loader's own cache is looked at first. */
    private static void requireLibraries(String what, Map<String, String> packages) {
        String known;
        try {
            known = Files.readString(Path.of("/etc/ld.so.cache"), StandardCharsets.ISO_8859_1);
        } catch (IOException noCache) {
            return;
        }
        List<String> folders =
                List.of(System.getenv().getOrDefault("LD_LIBRARY_PATH", "").split(":", -1));
        List<String> missing = packages.keySet().stream()
                .filter(library -> !known.contains(library)
                        && folders.stream().noneMatch(folder -> Files.exists(Path.of(folder, library))))
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            throw new Unavailable(what + " needs system libraries that are missing (" + String.join(", ", missing)
                    + "); on Debian or Ubuntu install "
                    + missing.stream().map(packages::get).collect(Collectors.joining(" "))
                    + ". These commands work without them: " + OTHER_COMMANDS + ".");
        }
    }

    private static boolean isLinux() {
        return System.getProperty("os.name").equals("Linux");
    }
}
