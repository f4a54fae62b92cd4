package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.app.workspace.ThemeName;
import org.candlebench.app.workspace.Workspace;
import org.candlebench.app.workspace.WorkspaceFile;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Timeframe;
import org.junit.jupiter.api.Test;

class ComingBackTest extends WindowTests {

    @Test
    void afterACrashTheAppReopensAsItWasLeft() throws IOException {
        start(file("a.csv", Fixtures.stock(2000)), file("b.csv", Fixtures.stock(500)));
        run(() -> model.selectNext(1));
        choose("#timeframe", "1w");
        waitFor("weekly bars", () -> chart().bars().size() == 400);
        enter("#field-period", "21");
        click("#sweep");
        enter("#values-0", "3:9:3");
        awaitMaps();
        click("#horizontal-line");
        click(at(find("#chart"), 0.5, 0.3));
        menu("light-theme");
        run(() -> {
            chart().navigator().reveal(150, 150);
            stage.setWidth(1300);
        });
        Workspace left = get(() -> model.workspace(null));
        Viewport view = viewport();
        waitFor("the autosave", () -> isSaved(left));
        run(window::close);

        start();
        waitFor(
                "both tabs",
                () -> model.tabs.stream().allMatch(tab -> tab.bench.get().isPresent()));
        assertThat(get(() -> model.workspace(null))).isEqualTo(left);
        assertThat(left.tabs().get(0).content().drawings()).hasSize(1);
        assertThat(viewport()).isEqualTo(view);
        assertThat(stage.getWidth()).isEqualTo(1300);
    }

    @Test
    void aMissingFileKeepsItsTabUntilItIsLocated() throws IOException {
        start(file("a.csv", Fixtures.stock(300)));
        enter("#field-period", "21");
        menu("quit");
        assertThat(window).isNull();
        answers.add(Files.move(folder.resolve("a.csv"), folder.resolve("moved.csv")));

        start();
        assertThat(get(() -> textOf("#tab-problem"))).contains("a.csv does not exist");
        assertThat(get(() -> model.workspace(null)
                        .tabs()
                        .get(0)
                        .content()
                        .studies()
                        .get(1)
                        .indicator()
                        .get(BullsVBears.PERIOD)))
                .isEqualTo(21);
        click("#locate");
        awaitLoads();
        assertThat(get(() -> chart().title())).isEqualTo("moved.csv");
        assertThat(study(1).get(BullsVBears.PERIOD)).isEqualTo(21);
    }

    @Test
    void aNamedWorkspaceAndAPresetBringTheirParametersBack() {
        start();
        enter("#field-period", "21");
        pickPreset("Save as preset…");
        enter("#answer", "Mine");
        answers.add(folder.resolve("named"));
        menu("save-workspace");
        waitFor("the file", () -> Files.exists(folder.resolve("named.candlebench")));

        click("#reset-period");
        run(() -> model.open(folder.resolve("named.candlebench")));
        awaitLoads();
        assertThat(get(model.tabs::size)).as("the open tab is kept").isEqualTo(2);
        assertThat(study(1).get(BullsVBears.PERIOD)).isEqualTo(21);
        menu("close-tab");
        pickPreset("Mine");
        assertThat(study(1).get(BullsVBears.PERIOD)).isEqualTo(21);
        menu("reopen-tab");
        assertThat(get(model.tabs::size)).isEqualTo(2);
    }

    @Test
    void aNamedWorkspaceBringsBackTheViewAndThemeOfATabThatIsOpen() {
        start();
        answers.add(folder.resolve("named"));
        menu("save-workspace");
        waitFor("the file", () -> Files.exists(folder.resolve("named.candlebench")));
        choose("#timeframe", "1w");
        menu("light-theme");
        run(() -> model.open(folder.resolve("named.candlebench")));
        awaitLoads();
        assertThat(get(model.tabs::size)).isEqualTo(1);
        assertThat(get(() -> chart().bars().size())).isEqualTo(4000);
        assertThat(get(() -> model.theme.name().get())).isEqualTo(ThemeName.DARK);
    }

    @Test
    void aLaunchOptionReachesAFileThatWasInTheBackground() throws IOException {
        Path behind = file("a.csv", Fixtures.stock(2000));
        start(behind, file("b.csv", Fixtures.stock(500)));
        menu("quit");
        start(new Launch(
                List.of(DataSource.of(behind, ReadOptions.AUTOMATIC)), Timeframe.parse("1w"), LiveModel.Mode.OFF));
        waitFor("weekly bars", () -> chart().bars().size() == 400);
        assertThat(get(model.tabs::size)).isEqualTo(2);
    }

    @Test
    void aDamagedWorkspaceStartsWithANoticeAndAnUnwritableOneAsksBeforeQuitting() throws IOException {
        Path last =
                Files.writeString(Files.createDirectory(folder.resolve("home")).resolve("last-1.candlebench"), "{");
        start();
        assertThat(banners()).singleElement().asString().contains("damaged");
        waitFor("the first save", () -> Files.exists(last));
        Files.delete(last);
        Files.createDirectory(last);
        enter("#field-period", "21");
        waitFor(
                "the warning",
                () -> model.messages.banners.stream()
                        .anyMatch(banner -> banner.text().contains("cannot be saved")));
        menu("quit");
        fire("Cancel");
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void anUnexpectedErrorIsShownAndLoggedAndTheAppRunsOn() throws IOException {
        start();
        run(() -> chart().backstage().run(session -> {
            throw new IllegalStateException("planted");
        }));
        click("Details");
        assertThat(get(() -> textOf("#error-details"))).contains("planted", "ComingBackTest");
        fire("Close");
        assertThat(Files.readString(folder.resolve("home/errors.log"))).contains("planted");
        run(() -> chart().backstage().run(session -> {
            throw new OutOfMemoryError("planted");
        }));
        waitFor(
                "the message",
                () -> model.messages.banners.stream()
                        .anyMatch(banner -> banner.text().contains("not enough memory")));
        Files.delete(folder.resolve("home/errors.log"));
        enter("#field-period", "21");
        waitFor(
                "the chart to go on",
                () -> chart().data().get().studies().get(2L).indicator().get(BullsVBears.PERIOD) == 21);
    }

    @Test
    void theWindowComesBackOnAScreenThatStillExists() {
        List<Rectangle2D> screens = List.of(new Rectangle2D(0, 0, 1920, 1080), new Rectangle2D(1920, 0, 1280, 720));
        Workspace.Window onSecond = new Workspace.Window(2000, 50, 1100, 600, false);
        assertThat(WindowPlace.fit(onSecond, screens)).isEqualTo(onSecond);
        assertThat(WindowPlace.fit(onSecond, screens.subList(0, 1)))
                .isEqualTo(new Workspace.Window(410, 240, 1100, 600, false));
    }

    @Test
    void aHundredTabsLeaveTheHeapAndTheThreadsWhereTheyStarted() throws IOException {
        start();
        Path file = file("a.csv", Fixtures.of(SampleFile.STOCK));
        List<WeakReference<Object>> closed = new ArrayList<>();
        IntConsumer openAndClose = round -> {
            run(() -> model.open(file));
            awaitLoads();
            if (round % 20 == 0) {
                run(() -> {
                    bench().sweep().change(old -> old.withOpen(true).withTimeline("value"));
                    bench().live().simulate();
                });
            } else if (round % 20 == 1) {
                run(() -> bench().sweep().change(old -> old.withOpen(false)));
            }
            closed.add(new WeakReference<>(get(this::chart)));
            menu("close-tab");
        };
        openAndClose.accept(0);
        long heap = usedHeap();

        IntStream.rangeClosed(1, 100).forEach(openAndClose);

        waitFor(
                "the charts to be collected",
                () -> usedHeap() > 0 && closed.stream().allMatch(chart -> chart.get() == null));
        waitFor("the threads to end", () -> !hasThreadOfATab());
        // One tab's candles and studies alone take over 0.6 MB.
        assertThat(usedHeap() - heap).isLessThan(12L << 20);
    }

    private void pickPreset(String text) {
        click("#study-2 #presets");
        pickInPopup(text);
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static boolean hasThreadOfATab() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(
                        thread -> thread.getName().matches("candlebench-(feed|chart|sweep|assess|backtest|timeline)"));
    }

    private boolean isSaved(Workspace workspace) {
        try {
            Workspace saved = WorkspaceFile.read(folder.resolve("home/last-1.candlebench"));
            return saved.tabs().equals(workspace.tabs())
                    && saved.theme() == workspace.theme()
                    && saved.window().width() == 1300;
        } catch (IOException notYet) {
            return false;
        }
    }
}
