package org.candlebench.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Drives JavaFX on Monocle's headless screen, and fails a test in which any thread threw. */
public abstract class FxTests extends FxRobot {
    private static final List<Throwable> UNCAUGHT = new CopyOnWriteArrayList<>();

    protected Stage stage;

    @BeforeEach
    final void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
        stage = FxToolkit.registerStage(() -> new Stage(StageStyle.UNDECORATED));
        targetWindow(stage);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> UNCAUGHT.add(failure));
    }

    @AfterEach
    final void closeWindows() {
        release(new KeyCode[0]).release(new MouseButton[0]);
        run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        List<Throwable> failures = List.copyOf(UNCAUGHT);
        UNCAUGHT.clear();
        if (!failures.isEmpty()) {
            throw new AssertionError("A thread threw", failures.get(0));
        }
    }

    public static <T> T get(Supplier<T> value) {
        return CompletableFuture.supplyAsync(value, Platform::runLater)
                .orTimeout(60, TimeUnit.SECONDS)
                .join();
    }

    /** Acts on the window's thread, and waits until the result has been drawn. */
    public static void run(Runnable action) {

        CompletableFuture.runAsync(action, Platform::runLater)
                .orTimeout(60, TimeUnit.SECONDS)
                .join();
        settle();
    }

    /** Waits for a whole frame. */
    public static void settle() {
        CompletableFuture<Void> drawn = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == 2) {
                    stop();
                    drawn.complete(null);
                }
            }
        }.start());
        drawn.orTimeout(60, TimeUnit.SECONDS).join();
    }

    /** The limit only ends a test that has already failed. */
    public static void waitFor(String what, BooleanSupplier condition) {
        long giveUp = System.nanoTime() + TimeUnit.SECONDS.toNanos(40);
        while (!get(condition::getAsBoolean)) {
            assertThat(System.nanoTime()).as("waiting for " + what).isLessThan(giveUp);
            settle();
        }
        settle();
    }

    /** The shown node with an id or a style, in any window. */
    protected <N extends Node> N find(String query) {
        waitFor(query, () -> shown(query).isPresent());
        return get(() -> this.<N>shown(query).orElseThrow());
    }

    protected <N extends Node> Optional<N> shown(String query) {
        return lookup(query).match(FxTests::isShown).tryQuery();
    }

    protected String textOf(String query) {
        return shown(query)
                .map(node -> node instanceof Labeled label ? label.getText() : ((TextInputControl) node).getText())
                .orElse("");
    }

    /** A point of a node on the screen, as shares of its width and height. */
    protected static Point2D at(Node node, double across, double down) {
        return get(() -> node.localToScreen(
                across * node.getLayoutBounds().getWidth(),
                down * node.getLayoutBounds().getHeight()));
    }

    protected void pointAt(Point2D point) {
        robotContext().getBaseRobot().moveMouse(point);
        WaitForAsyncUtils.waitForFxEvents();
        settle();
    }

    protected void click(Point2D point) {
        pointAt(point);
        clickOn(MouseButton.PRIMARY);
        settle();
    }

    /** Scrolls a node into view if it is in a scroll pane, and clicks it. */
    protected void click(String query) {
        Node node = find(query);
        run(() -> Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .findFirst()
                .ifPresent(pane -> {
                    double hidden = pane.getContent().getLayoutBounds().getHeight()
                            - pane.getViewportBounds().getHeight();
                    pane.setVvalue(Math.max(
                            0,
                            Math.min(
                                    1,
                                    (pane.getContent()
                                                            .sceneToLocal(node.localToScene(0, 0))
                                                            .getY()
                                                    - 100)
                                            / Math.max(1, hidden))));
                }));
        click(at(node, node instanceof CheckBox || node instanceof Hyperlink ? 0.05 : 0.5, 0.5));
    }

    protected void dragBetween(Point2D from, Point2D to) {
        pointAt(from);
        press(MouseButton.PRIMARY);
        pointAt(from.midpoint(to));
        pointAt(to);
        release(MouseButton.PRIMARY);
        settle();
    }

    protected void keys(KeyCode... together) {
        push(together);
        settle();
    }

    /** Replaces a field's text and presses Enter in it. */
    protected void enter(String query, String text) {
        TextField field = find(query);
        run(() -> {
            field.requestFocus();
            field.setText(text);
            field.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
    }

    /** Picks a list's entry by the text that the user sees. */
    protected <T> void choose(String query, String text) {
        ComboBox<T> box = find(query);
        run(() -> box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).equals(text))
                .findFirst()
                .orElseThrow()));
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }
}
