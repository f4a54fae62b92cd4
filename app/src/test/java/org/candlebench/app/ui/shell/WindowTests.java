package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import org.candlebench.app.Fixtures;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.ui.FxTests;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.app.workspace.Home;
import org.candlebench.app.workspace.LastWorkspace;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.candles.Candles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** The whole window, with a home folder of its own and file dialogs that answer as they are told. */
abstract class WindowTests extends FxTests {
    @TempDir
    Path folder;

    final Deque<Path> answers = new ArrayDeque<>();
    Workbench window;
    WorkbenchModel model;

    void start(Path... files) {
        start(new Launch(
                Stream.of(files)
                        .map(file -> DataSource.of(file, ReadOptions.AUTOMATIC))
                        .toList(),
                null,
                LiveModel.Mode.OFF));
    }

    void start(Launch launch) {
        run(() -> {
            stage = new Stage(StageStyle.UNDECORATED);
            window = new Workbench(
                    new Opening(stage, new LastWorkspace(new Home(folder.resolve("home")))),
                    launch,
                    new Home(folder.resolve("home")),
                    last -> new Choosers() {
                        @Override
                        public List<Path> candleFiles() {
                            return Stream.generate(answers::poll)
                                    .takeWhile(Objects::nonNull)
                                    .toList();
                        }

                        @Override
                        public Optional<Path> folder() {
                            return Optional.ofNullable(answers.poll());
                        }

                        @Override
                        public List<Path> workspaces() {
                            return candleFiles();
                        }

                        @Override
                        public List<Path> scripts() {
                            return candleFiles();
                        }

                        @Override
                        public Optional<Path> target(String suggestedName) {
                            return Optional.ofNullable(answers.poll());
                        }
                    },
                    () -> window = null);
            model = window.model;
        });
        targetWindow(stage);
        awaitLoads();
    }

    @AfterEach
    void closeWindow() throws IOException {
        if (window != null) {
            run(window::close);
        }
        Path log = folder.resolve("home/errors.log");
        assertThat(Files.exists(log) ? Files.readString(log) : "")
                .as("the log of errors")
                .isEmpty();
    }

    void awaitLoads() {
        waitFor("the files", () -> model.firstChart.isPainted() && model.loader.running.isEmpty());
    }

    Path file(String name, Candles candles) throws IOException {
        return Fixtures.write(folder.resolve(name), candles);
    }

    Bench bench() {
        return model.bench.getValue().orElseThrow();
    }

    ChartModel chart() {
        return bench().chart();
    }

    Viewport viewport() {
        return get(() -> chart().navigator().viewport().get());
    }

    Indicator<?> study(int index) {
        return get(() -> chart().editor().content().get().studies().get(index).indicator());
    }

    List<String> banners() {
        return get(
                () -> model.messages.banners.stream().map(Messages.Banner::text).toList());
    }

    void awaitMaps() {
        waitFor(
                "the maps and their verdict",
                () -> bench().sweep().current().getValue()
                        && shown("#verdict")
                                .filter(verdict -> !verdict.isDisabled())
                                .isPresent());
    }

    void menu(String id) {
        run(() -> {
            MenuItem item = window.menus.getMenus().stream()
                    .flatMap(WindowTests::items)
                    .filter(each -> ("menu-" + id).equals(each.getId()))
                    .findFirst()
                    .orElseThrow();
            assertThat(item.isDisable()).as("%s is disabled", id).isFalse();
            item.fire();
        });
    }

    /** Opens the dock on one of its tabs. */
    void dock(String page) {
        click("#" + page + "-tab");
    }

    void resize(double width, double height) {
        run(() -> {
            stage.setX(0);
            stage.setY(0);
            // A new window that drops to its least size is taken to have collapsed, and is put back.
            stage.setMinWidth(0);
            stage.setWidth(width);
            stage.setHeight(height);
        });
        settle();
        assertThat(get(stage::getWidth)).isEqualTo(width);
    }

    void restart() {
        menu("quit");
        waitFor("the end", () -> window == null);
        start();
    }

    Content content() {
        return get(() -> chart().editor().content().get());
    }

    /** Picks an entry of the context menu that is open. */
    void pickInPopup(String text) {
        run(() -> {
            ContextMenu menu = (ContextMenu)
                    Window.getWindows().filtered(ContextMenu.class::isInstance).get(0);
            menu.hide();
            menu.getItems().filtered(item -> text.equals(item.getText())).get(0).fire();
        });
    }

    /** Presses a dialog's button. Monocle does not give a new window the pointer reliably. */
    void fire(String query) {
        ButtonBase button = find(query);
        waitFor(query + " to be enabled", () -> !button.isDisabled());
        run(button::fire);
    }

    private static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(WindowTests::items) : Stream.of(item);
    }
}
