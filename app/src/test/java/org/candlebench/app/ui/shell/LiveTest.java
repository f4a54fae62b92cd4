package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.session.Signal;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.indicators.candles.Candles;
import org.junit.jupiter.api.Test;

class LiveTest extends WindowTests {

    @Test
    void replayHidesTheFutureFromChartAndSweepThenPlaysItBack() throws IOException {
        Candles bars = Fixtures.stock(900);
        start(file("a.csv", bars));
        click("#sweep");
        click("#replay");
        click(at(find("#chart"), 0.3, 0.3));
        waitFor("the cut", () -> chart().bars().size() < 900);
        int kept = get(() -> chart().bars().size());
        assertThat(kept).isBetween(820, 850);
        assertThat(sweptBars()).isEqualTo(kept);

        keys(KeyCode.SHIFT, KeyCode.RIGHT);
        waitFor("one bar more", () -> chart().bars().size() == kept + 1);
        choose("#live-speed", "1,000 bars/s");
        keys(KeyCode.SHIFT, KeyCode.DOWN);
        waitFor(
                "the end",
                () -> !bench().live().playable().get() && chart().bars().size() == 900);
        assertThat(viewport().shows(899)).isTrue();
        assertThat(sweptBars()).isEqualTo(900);

        dock("signals");
        ListView<Signal> signals = find("#signals");
        waitFor(
                "the signals",
                () -> signals.getItems().equals(bench().live().signals().get()));
        keys(KeyCode.HOME);
        click(at(signals, 0.5, 0.05));
        assertThat(viewport()
                        .shows(get(() -> chart().bars()
                                .barAt(signals.getItems().get(0).moment().time()))))
                .isTrue();
    }

    @Test
    void theViewFollowsOnlyWhileTheLastBarIsVisibleAndNotDuringADrag() {
        start(new Launch(List.of(), null, LiveModel.Mode.SIMULATED));
        choose("#live-speed", "200 bars/s");
        awaitMoreBars();
        assertThat(get(() -> chart().navigator().showsLatest())).isTrue();

        pointAt(at(find("#chart"), 0.5, 0.3));
        press(MouseButton.PRIMARY);
        Viewport held = viewport();
        awaitMoreBars();
        release(MouseButton.PRIMARY);
        awaitMoreBars();
        assertThat(viewport()).isEqualTo(held);
        click("#go-to-latest");
        awaitMoreBars();
        assertThat(get(() -> chart().navigator().showsLatest())).isTrue();

        keys(KeyCode.SHORTCUT, KeyCode.PERIOD);
        waitFor(
                "the file's bars",
                () -> chart().bars().size() == 4000 && chart().navigator().showsLatest());
    }

    @Test
    void aFeedRunsOnBehindAnotherTabAndItsThreadEndsWithItsTab() {
        start(new Launch(List.of(), null, LiveModel.Mode.SIMULATED));
        choose("#live-speed", "200 bars/s");
        ChartModel live = get(this::chart);
        run(() -> model.open(DataSource.of(SampleFile.BREADTH), opened -> {}));
        awaitLoads();
        int bars = get(() -> live.bars().size());
        waitFor("bars behind", () -> live.bars().size() > bars + 20);
        assertThat(threads("candlebench-feed")).isEqualTo(1);
        run(() -> model.close(model.tabs.get(0)));
        waitFor("the feed's thread to end", () -> threads("candlebench-feed") == 0);
    }

    private static long threads(String name) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals(name))
                .count();
    }

    private int sweptBars() {
        awaitMaps();
        return get(() ->
                bench().sweep().maps().get().orElseThrow().scores().candles().size());
    }

    private void awaitMoreBars() {
        int bars = get(() -> chart().bars().size());
        waitFor("more bars", () -> chart().bars().size() > bars + 30);
    }
}
