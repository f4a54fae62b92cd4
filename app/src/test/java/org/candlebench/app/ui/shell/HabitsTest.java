package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.session.Track;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.paint.DrawingLayer;
import org.candlebench.app.ui.chart.pane.PaneView;
import org.candlebench.app.ui.common.Pictures;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.app.workspace.Drawing;
import org.candlebench.app.workspace.ViewState;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.sweep.Account;
import org.junit.jupiter.api.Test;

class HabitsTest extends WindowTests {
    private static final Candles BARS = Fixtures.stock(900);

    private Node startOnStock() throws IOException {
        start(file("a.csv", BARS));
        return find("#chart");
    }

    @Test
    void aPositionBoxIsDraggedOutAndEditedByADoubleClick() throws IOException {
        Node chart = startOnStock();
        click("#position");
        dragBetween(at(chart, 0.3, 0.3), at(chart, 0.5, 0.5));
        Drawing made = content().drawings().get(0);
        assertThat(made.rewardToRisk()).isCloseTo(2, within(0.01));
        assertThat(made.stop()).isGreaterThan(made.from().price());

        pointAt(at(chart, 0.4, 0.3));
        doubleClickOn(MouseButton.PRIMARY);
        Map.of("from-price", "100", "to-price", "91", "stop", "103", "to-time", "2012-03-05")
                .forEach((id, text) -> {
                    TextField field = find("#drawing-" + id);
                    run(() -> field.setText(text));
                });
        ColorPicker colour = find("#drawing-colour");
        run(() -> colour.setValue(Color.web("#ff0000")));
        choose("#drawing-width", "3 px");
        fire("#drawing-ok");
        Drawing edited = content().drawings().get(0);
        assertThat(DrawingLayer.wordsOf(edited, price -> Formats.fixed(price, 0)))
                .containsExactly("Target 91 (+9.00%)", "Short at 100 · reward to risk 3.00", "Stop 103 (-3.00%)");
        assertThat(edited.style()).isEqualTo(new Drawing.Style("#ff0000", 3));
        assertThat(List.of(edited.from().time(), edited.to().time()))
                .containsExactly(
                        made.from().time(),
                        Instant.parse("2012-03-05T00:00:00Z").toEpochMilli());
    }

    @Test
    void aRayAndARetracementAreFoundWhereTheyArePainted() throws IOException {
        Node chart = startOnStock();
        click("#ray");
        dragBetween(at(chart, 0.1, 0.2), at(chart, 0.2, 0.2));
        click("#fibonacci");
        dragBetween(at(chart, 0.4, 0.7), at(chart, 0.6, 0.3));
        assertThat(selectedBy(at(chart, 0.85, 0.2))).isEqualTo(3);
        assertThat(selectedBy(at(chart, 0.04, 0.2))).isZero();
        assertThat(selectedBy(at(chart, 0.5, 0.3 + 0.618 * 0.4))).isEqualTo(4);
        assertThat(selectedBy(at(chart, 0.5, 0.3 + 0.12 * 0.4))).isZero();
    }

    @Test
    void ctrlSnapsToABarsPriceAndDrawingsWorkInAStudysPane() throws IOException {
        Node chart = startOnStock();
        click("#horizontal-line");
        press(KeyCode.SHORTCUT);
        click(at(chart, 0.5, 0.02));
        release(KeyCode.SHORTCUT);
        Drawing.Anchor snapped = content().drawings().get(0).from();
        assertThat(snapped.price())
                .isEqualTo(BARS.high()[get(() -> chart().bars().barAt(snapped.time()))]);

        click("#horizontal-line");
        click(at(chart, 0.3, 0.87));
        click("#vertical-line");
        click(at(chart, 0.7, 0.8));
        assertThat(content().drawings()).map(Drawing::pane).containsExactly(0L, 2L, 0L);
        assertThat(content().drawings().get(1).from().price()).isBetween(-100.0, 100.0);
        assertThat(selectedBy(at(chart, 0.2, 0.87))).isEqualTo(4);
        assertThat(selectedBy(at(chart, 0.7, 0.6))).isEqualTo(5);
        run(() -> chart().editor().edit(old -> old.without(2)));
        assertThat(content().drawings()).hasSize(2);
    }

    @Test
    void typingANumberChangesTheTimeframe() {
        start(Path.of("../sample-data/simulated-coin-hourly.csv"));
        click(at(find("#chart"), 0.5, 0.3));
        write("240").type(KeyCode.ENTER);
        waitFor("four hours", () -> chart().bars().timeframe().toString().equals("4h"));
        write("5").type(KeyCode.ENTER);
        assertThat(get(() -> textOf("#toast"))).contains("do not make 5m");
    }

    @Test
    void aDoubleClickMaximisesAPaneAndThePercentScaleCountsFromTheLeftEdge() throws IOException {
        Node chart = startOnStock();
        pointAt(at(chart, 0.5, 0.85));
        doubleClickOn(MouseButton.PRIMARY);
        assertThat(panes()).map(pane -> pane.plan().id).containsExactly(2L);
        keys(KeyCode.ESCAPE);
        menu("percent-scale");
        assertThat(panes()).hasSize(2);
        assertThat(panes().get(0)
                        .plan()
                        .format
                        .apply(1.1 * BARS.close()[viewport().first(900)]))
                .isEqualTo("+10.00%");
    }

    @Test
    void heikinAshiChangesOnlyWhatIsDrawn() throws IOException {
        startOnStock();
        click("#sweep");
        waitFor("trades", () -> chart().trades().get().isPresent());
        List<Account.Trade> trades =
                get(() -> chart().trades().get().orElseThrow().trades());
        choose("#chart-type", "Heikin-Ashi");
        waitFor("the bars", () -> !chart().data().get().heikinAshi().isEmpty());
        List<Track> drawn = panes().get(0).plan().tracks;
        double firstClose = (BARS.open()[0] + BARS.high()[0] + BARS.low()[0] + BARS.close()[0]) / 4;
        assertThat(drawn.get(3).get(0)).isCloseTo(firstClose, within(1e-9));
        assertThat(drawn.get(0).get(1))
                .isCloseTo(((BARS.open()[0] + BARS.close()[0]) / 2 + firstClose) / 2, within(1e-9));
        assertThat(get(() -> chart().bars().closedCandles().close())).isEqualTo(BARS.close());
        assertThat(get(() -> chart().trades().get().orElseThrow().trades())).isEqualTo(trades);
    }

    @Test
    void aReplayStepsBackAndTheKeysStayWithTheChart() throws IOException {
        start(file("a.csv", BARS), file("b.csv", BARS));
        run(() -> model.selectNext(1));
        Node chart = find("#chart");
        click("#replay");
        click(at(chart, 0.5, 0.3));
        waitFor("the cut", () -> chart().bars().size() < 900);
        assertThat(this.<ToggleButton>find("#replay").isSelected()).isTrue();
        int kept = get(() -> chart().bars().size());
        keys(KeyCode.SHIFT, KeyCode.LEFT);
        click("#live-back");
        waitFor("two bars fewer", () -> chart().bars().size() == kept - 2);
        keys(KeyCode.SHORTCUT, KeyCode.PERIOD);
        keys(KeyCode.UP);
        keys(KeyCode.SHIFT, KeyCode.UP);
        keys(KeyCode.SHIFT, KeyCode.LEFT);
        keys(KeyCode.HOME);
        keys(KeyCode.END);
        assertThat(get(() -> chart().title())).isEqualTo("a.csv");
        assertThat(get(() -> stage.getScene().getFocusOwner())).isEqualTo(chart);
        assertThat(viewport().shows(899)).isTrue();
    }

    @Test
    void aSecondChartSharesTheCrosshairAndTheReplayAndComesBack() throws IOException {
        Node chart = startOnStock();
        click("#beside");
        waitFor(
                "weeks",
                () -> twin().bars().size()
                        == BARS.mergedTo(Timeframe.parse("1w")).size());
        pointAt(at(chart, 0.5, 0.3));
        List<LocalDate> dates = get(() -> lookup(".time-tag").match(Node::isVisible).queryAllAs(Label.class).stream()
                .map(tag ->
                        LocalDate.parse(tag.getText(), DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH)))
                .sorted()
                .toList());
        assertThat(dates).hasSize(2).startsWith(dates.get(1).with(DayOfWeek.MONDAY));

        run(() -> {
            bench().live().replayFrom(700);
            IntStream.range(0, 7).forEach(step -> bench().live().step());
        });
        Candles weeks = BARS.first(708).mergedTo(Timeframe.parse("1w"));
        waitFor(
                "the same past",
                () -> twin().bars().size() == weeks.size()
                        && twin().bars().track(Field.CLOSE).get(weeks.size() - 1) == BARS.close()[707]);
        assertThat(get(() -> twin().data().get().studies().keySet())).containsExactlyInAnyOrder(1L, 2L);
        choose("#beside-timeframe", "1M");
        restart();
        waitFor(
                "months",
                () -> twin().bars().size()
                        == BARS.mergedTo(Timeframe.parse("1M")).size());

        run(() -> model.open(DataSource.of(SampleFile.COIN), opened -> model.selectNext(1)));
        awaitLoads();
        run(() -> bench().beside().show(bench().beside().choices().get(1), ViewState.DEFAULT));
        waitFor(
                "the other file",
                () -> twin().bars().size() == Fixtures.of(SampleFile.COIN).size());
        click("#close-beside");
        assertThat(panes()).hasSize(2);
    }

    @Test
    void decimalsSuitTheBarsInViewAndAFlatBarHasLabels() throws IOException {
        double[] prices = IntStream.range(0, 3000)
                .mapToDouble(bar -> bar < 600 ? (27_401 + bar % 37) / 10.0 : 60_000 + bar % 91)
                .toArray();
        start(
                file("a.csv", Candles.ofLine(prices)),
                Files.writeString(folder.resolve("flat.csv"), "date,open,high,low,close\n2024-01-02,5,5,5,5\n"));
        assertThat(panes().get(0).valueAxis.gridLines().count()).isGreaterThan(3);
        run(() -> model.selectNext(1));
        assertThat(get(() -> chart().price(60_001))).isEqualTo("60,001");
        menu("first-bar");
        assertThat(panes().get(0).plan().format.apply(2740.1)).isEqualTo("2,740.1");
    }

    @Test
    void anExportedChartHasNoButton() throws IOException {
        startOnStock();
        menu("first-bar");
        Node button = find("#go-to-latest");
        Image with = get(() -> Pictures.of(window.tabs.chart().orElseThrow(), model.theme));
        Image without = get(() -> window.tabs.chart().orElseThrow().picture());
        int x = (int) button.getLayoutX() + 14;
        int y = (int) button.getLayoutY() + 4;
        assertThat(without.getPixelReader().getArgb(x, y))
                .isNotEqualTo(with.getPixelReader().getArgb(x, y));
    }

    private ChartModel twin() {
        return bench().beside().chart().get().orElseThrow();
    }

    private List<PaneView> panes() {
        settle();
        return get(() -> lookup(".chart-pane").queryAllAs(PaneView.class).stream()
                .sorted(Comparator.comparingDouble(Node::getLayoutY))
                .toList());
    }

    private long selectedBy(Point2D point) {
        click(point);
        return get(() -> chart().editor().selectedDrawing().get());
    }
}
