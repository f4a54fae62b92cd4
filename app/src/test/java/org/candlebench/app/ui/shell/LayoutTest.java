package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.chart.ChartView;
import org.candlebench.app.ui.chart.model.Editor;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.app.workspace.TabState;
import org.candlebench.app.workspace.WorkspaceFile;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.script.Script;
import org.junit.jupiter.api.Test;

class LayoutTest extends WindowTests {
    @Test
    void at1280By720TheChartBothMapsAndTheHeadlineAreInViewWithTheBarsAsWideAsBefore() throws IOException {
        start(file("a.csv", Fixtures.stock(2000)));
        double spacing = spacing();
        assertThat(spacing).isCloseTo(7, within(0.1));
        resize(1280, 690);
        click("#sweep");
        awaitMaps();
        Bounds window = box("#status");
        for (String part : List.of("#chart", "#maps", "#verdict", "#trades-tab")) {
            assertThat(box(part).getMaxY()).as(part).isLessThanOrEqualTo(window.getMinY());
            assertThat(box(part).getMaxX()).as(part).isLessThanOrEqualTo(1280);
        }
        assertThat(box("#chart").getWidth()).isGreaterThan(540);
        assertThat(box("#maps").getHeight()).isGreaterThan(230);
        assertThat(spacing()).isCloseTo(spacing, within(0.01));

        Bounds maps = box("#maps");
        click("#copy-command");
        dock("trades");
        assertThat(box("#maps")).isEqualTo(maps);
        assertThat(box("#trades").getMinY()).isGreaterThan(box("#chart").getMaxY());
    }

    @Test
    void legendsShortenInASmallWindowAndKeepTheClose() throws IOException {
        Candles bars = Fixtures.stock(500);
        start(file("a-long-name-for-a-file-of-candles.csv", bars));
        resize(980, 560);
        click("#sweep");
        awaitMaps();
        List<Text> words = get(() -> lookup(".legend").<Node>queryAll().stream()
                .flatMap(legend -> legend.lookupAll("Text").stream())
                .filter(Node::isVisible)
                .map(Text.class::cast)
                .toList());
        assertThat(words)
                .map(Text::getText)
                .contains(" " + Formats.fixed(bars.close()[499], 2))
                .doesNotContain("  Vol");
        assertThat(words)
                .allMatch(word ->
                        word.getBoundsInParent().getMaxX() < box("#chart").getWidth() - 58
                                && word.getBoundsInParent().getMaxY() < 18);
    }

    @Test
    void panelsAreDraggedAndCollapsedAndComeBackSo() {
        start();
        click("#sweep");
        dock("report");
        dragBetween(at(find(".grip-level"), 0.5, 0.5), at(find("#chart"), 0.5, 0.9));
        Point2D edge = at(find("#left-panel"), 1, 0.5).add(2, 0);
        dragBetween(edge, edge.add(60, 0));
        List<Double> sizes = List.of(box("#left-panel").getWidth(), box("#dock").getHeight());
        assertThat(sizes.get(0)).isCloseTo(322, within(4.0));
        assertThat(sizes.get(1)).isGreaterThan(260);
        restart();
        assertThat(List.of(box("#left-panel").getWidth(), box("#dock").getHeight()))
                .isEqualTo(sizes);
        keys(KeyCode.SHORTCUT, KeyCode.J);
        keys(KeyCode.SHORTCUT, KeyCode.B);
        assertThat(box("#dock").getHeight()).isEqualTo(30);
        assertThat(box("#chart").getMinX()).isZero();
    }

    @Test
    void theMapsFillTheWindowAndASliderMovesThroughAThirdParameter() throws IOException {
        start(file("a.csv", Fixtures.stock(900)));
        click("#sweep");
        enter("#values-0", "10,20");
        choose("#axis-2", "Bars back");
        enter("#values-2", "40,80,120");
        waitFor(
                "three axes",
                () -> bench().sweep()
                        .maps()
                        .get()
                        .filter(maps -> maps.scores().grid().size() == 300)
                        .isPresent());
        awaitMaps();
        assertThat(get(() -> textOf("#slice-value"))).isEqualTo("Bars back 120");
        click("#fill-with-maps");
        assertThat(box("#maps").getWidth()).isGreaterThan(1000);
        assertThat(get(() -> shown("#chart"))).isEmpty();
        Slider slices = find("#slice");
        run(() -> slices.setValue(0));
        click(at(find("#maps"), 0.4, 0.4));
        assertThat(study(1).get(BullsVBears.NORMALIZED_BARS_BACK)).isEqualTo(40);
        assertThat(study(1).get(BullsVBears.PERIOD)).isEqualTo(20);
        keys(KeyCode.ESCAPE);
        find("#chart");
    }

    @Test
    void aPreviewEndsWhenAnotherTabComesToTheFront() {
        start();
        click("#sweep");
        awaitMaps();
        pointAt(at(find("#maps"), 0.4, 0.4));
        Editor editor = get(() -> chart().editor());
        assertThat(get(() -> editor.shown().get())).isNotEqualTo(content());
        run(() -> model.open(DataSource.of(SampleFile.BREADTH), opened -> {}));
        awaitLoads();
        assertThat(get(() -> editor.shown().get().equals(editor.content().get())))
                .isTrue();
    }

    @Test
    void parametersThatDoNotApplyAreHidden() {
        start();
        assertThat(get(() -> shown("#field-raw_rolling_period"))).isEmpty();
        choose("#choice-calculation_method", "Raw");
        find("#field-raw_rolling_period");
        assertThat(get(() -> shown("#field-normalized_bars_back"))).isEmpty();
    }

    @Test
    void theFirstStartLeadsFromAFileThroughAPastedScriptToAVerdict() throws IOException {
        start();
        answers.add(file("mine.csv", Fixtures.stock(900)));
        click("#guide-open");
        waitFor("the file", () -> chart().title().equals("mine.csv"));
        run(() -> Controls.copy(Script.find("rsi_reversal").orElseThrow().source()));
        click("#guide-paste");
        waitFor("the trades", () -> chart().trades().get().isPresent());
        click("#guide-sweep");
        awaitMaps();
        assertThat(get(() -> bench().sweep()
                        .maps()
                        .get()
                        .orElseThrow()
                        .scores()
                        .grid()
                        .base()
                        .description()
                        .title()))
                .contains("RSI");
        assertThat(get(() -> shown("#guide"))).isEmpty();
    }

    @Test
    void aClosedTabComesBackWithItsFileAlsoAfterARestart() throws IOException {
        Path file = file("a.csv", Fixtures.stock(900));
        start(file);
        enter("#field-period", "33");
        click("#horizontal-line");
        click(at(find("#chart"), 0.5, 0.3));
        choose("#timeframe", "1w");
        run(() -> bench().sweep()
                .change(old ->
                        old.withOpen(true).withStudy(2).zoomedIn(List.of(new SweepSettings.Axis("period", "5:9:1")))));
        awaitMaps();
        TabState before = get(() -> bench().state());
        menu("close-tab");
        restart();
        run(() -> model.open(file));
        awaitLoads();
        assertThat(content()).isEqualTo(before.content());
        assertThat(get(() -> chart().timeframe().get())).hasToString("1w");
        assertThat(get(() -> bench().state().tries())).isEqualTo(before.tries());
        click("#zoom-out");
        assertThat(get(() -> bench().sweep().settings().get().isZoomed())).isFalse();
    }

    @Test
    void savingAsksOnlyTheFirstTime() throws IOException {
        start();
        Path saved = folder.resolve("mine.candlebench");
        answers.add(saved);
        keys(KeyCode.SHORTCUT, KeyCode.S);
        waitFor("the file", () -> model.ownFile.get().isPresent());
        restart();
        enter("#field-period", "44");
        menu("save-workspace");
        waitFor("the notice", () -> textOf("#toast").contains("mine.candlebench"));
        assertThat(WorkspaceFile.read(saved).tabs().get(0).content()).isEqualTo(content());
    }

    private Bounds box(String query) {
        Node node = find(query);
        return get(() -> node.localToScene(node.getLayoutBounds()));
    }

    private double spacing() {
        return (box("#chart").getWidth() - ChartView.LEAST_AXIS_WIDTH)
                / viewport().span();
    }
}
