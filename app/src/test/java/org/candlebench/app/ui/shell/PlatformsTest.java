package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.candlebench.app.Fixtures;
import org.junit.jupiter.api.Test;

/** What differs on macOS, as far as it can be tried elsewhere. */
class PlatformsTest extends WindowTests {
    @Test
    void aMacDeletesWithBackspaceAndStopsWithCtrl() {
        KeyEvent backspace = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.BACK_SPACE, false, false, false, false);
        assertThat(Stream.of(true, false).map(mac -> Keys.of("Delete", mac).match(backspace)))
                .containsExactly(true, false);
        assertThat(Keys.of("Shortcut+Period", true).getControl()).isEqualTo(KeyCombination.ModifierValue.DOWN);
    }

    @Test
    void filesFromFinderOpenAlsoIfTheyCameBeforeTheWindow() throws IOException {
        Consumer<Path> announce = file -> run(() -> Application.GetApplication()
                .getEventHandler()
                .handleOpenFilesAction(
                        Application.GetApplication(), 0, new String[] {"org.candlebench.app.Main", file.toString()}));
        OpenRequests requests = get(OpenRequests::listen);
        announce.accept(file("early.csv", Fixtures.stock(50)));
        start();
        run(() -> requests.handTo(model::open));
        announce.accept(file("late.csv", Fixtures.stock(50)));
        awaitLoads();
        assertThat(get(() -> model.tabs.stream().map(tab -> tab.title.get()).toList()))
                .endsWith("early.csv", "late.csv");
        assertThat(banners()).isEmpty();
    }
}
