package org.candlebench.app.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.candlebench.app.Fixtures;
import org.candlebench.app.market.Moment;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.chart.model.Tool;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.chart.paint.ValueScale;
import org.candlebench.app.ui.chart.pane.PaneView;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.Drawing;
import org.candlebench.indicators.ad.AccumulationDistribution;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.fvg.FvgPositioningAverage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GesturesTest extends ChartTests {
    private static final Candles BARS = Fixtures.stock(1000);

    @BeforeEach
    void showChart() {
        show(BARS, Content.headline());
    }

    @Test
    void aDragCarriesTheBarsWithThePointerAndOffersTheWayBack() {
        Point2D from = at(pane(0), 0.3, 0.4);
        int gripped = get(() -> pane0().slotAt(from.getX()));
        dragBetween(from, from.add(400, 30));
        assertThat(get(() -> pane0().slotAt(from.getX() + 400))).isCloseTo(gripped, within(1));
        assertThat(get(() -> model.scales().ranges().isEmpty()))
                .as("the price axis still fits itself")
                .isTrue();
        click("#go-to-latest");
        assertThat(viewport().shows(999)).isTrue();
        assertThat(get(() -> shown("#go-to-latest"))).isEmpty();
    }

    @Test
    void theWheelZoomsAtThePointerAndASidewaysWheelPans() {
        Viewport before = viewport();
        double share = 300 / get(() -> pane0().plotWidth());
        wheel(300, 0, 120);
        assertThat(viewport().span()).isLessThan(0.75 * before.span());
        assertThat(viewport().left() + share * viewport().span())
                .isCloseTo(before.left() + share * before.span(), within(1e-6));
        Viewport zoomed = viewport();
        wheel(300, 200, 0);
        assertThat(viewport().span()).isEqualTo(zoomed.span());
        assertThat(viewport().right()).isLessThan(zoomed.right() - 10);
    }

    @Test
    void draggingAnAxisScalesItAndADoubleClickResetsIt() {
        ValueScale fitted = get(() -> pane0().scale());
        Point2D onPrices = at(pane(0).valueAxis, 0.5, 0.3);
        dragBetween(onPrices, onPrices.add(0, 140));
        ValueScale stretched = get(() -> pane0().scale());
        assertThat(stretched.high() - stretched.low()).isGreaterThan(1.5 * (fitted.high() - fitted.low()));
        dragBetween(at(pane(0), 0.4, 0.3), at(pane(0), 0.4, 0.5));
        assertThat(get(() -> pane0().scale().low()))
                .as("a scaled axis follows a drag")
                .isGreaterThan(stretched.low());
        doubleClick(pane(0).valueAxis);
        assertThat(get(() -> pane0().scale())).isEqualTo(fitted);
        dragBetween(onPrices, onPrices.add(0, 140));
        click("#fit-scales");
        assertThat(get(() -> pane0().scale())).isEqualTo(fitted);

        double span = viewport().span();
        Point2D onTimes = at(pane(1).timeAxis, 0.4, 0.5);
        dragBetween(onTimes, onTimes.add(150, 0));
        assertThat(viewport().span()).isGreaterThan(1.5 * span);
        doubleClick(pane(1).timeAxis);
        assertThat(viewport().span()).isEqualTo(span);
    }

    @Test
    void oneCrosshairRunsThroughAllPanesAndRepaintsNoSeries() {
        pointAt(pointOf(1, 900, 0));
        int paints = get(() -> pane0().paints() + view.panes().get(1).paints());
        pointAt(pointOf(0, 950, BARS.close()[950]));
        assertThat(get(() -> lookup(".crosshair").match(Node::isVisible).queryAll().stream()
                        .map(line -> line.localToScene(line.getLayoutBounds()).getMinX())
                        .toList()))
                .hasSize(2)
                .containsOnly(Math.floor(pointOf(0, 950, 1).getX()));
        assertThat(legend(0)).contains("C " + Formats.fixed(BARS.close()[950], 2));
        assertThat(legend(1))
                .contains(Formats.fixed(BullsVBears.defaults().compute(BARS).value()[950], 2));
        assertThat(get(() -> textOf(".time-tag"))).isEqualTo(Formats.time(Moment.of(BARS, 950), Timeframe.parse("1d")));
        assertThat(Double.parseDouble(get(() -> textOf(".value-tag"))))
                .isCloseTo(BARS.close()[950], withinPercentage(0.3));
        IntStream.range(0, 5).forEach(frame -> settle());
        assertThat(get(() -> pane0().paints() + view.panes().get(1).paints()))
                .as("paints while pointing and while idle")
                .isEqualTo(paints);
    }

    @Test
    void shiftAndDragMeasuresAndDoesNotPan() {
        Viewport before = viewport();
        double low = get(() -> pane0().scale().value(350));
        press(KeyCode.SHIFT);
        dragBetween(pointOf(0, 900, low), pointOf(0, 940, low * 1.05));
        release(KeyCode.SHIFT);
        assertThat(get(() -> textOf(".measure-tag"))).matches("\\+[0-9.]+ \\(\\+(4\\.[89]|5\\.[01])[0-9]%\\), 40 bars");
        assertThat(viewport()).isEqualTo(before);
    }

    @Test
    void panesResizeAndLineUpToThePixel() {
        run(() -> model.editor().edit(content -> content.adding(AccumulationDistribution.defaults())));
        waitFor("the third pane's values", () -> model.data().get().studies().size() == 3);
        double height = get(() -> pane0().getHeight());
        Point2D divider = at(pane(0), 0.5, 1);
        dragBetween(divider, divider.add(0, -100));
        assertThat(get(() -> pane0().getHeight())).isCloseTo(height - 100, within(2.0));
        assertThat(get(() -> view.panes().stream()
                        .map(pane -> pane.plotter.getCanvas())
                        .map(canvas -> List.of(canvas.localToScene(0, 0).getX(), canvas.getWidth()))
                        .distinct()
                        .toList()))
                .containsExactly(List.of(0.0, get(() -> pane0().plotWidth())));
        assertThat(get(() -> view.panes().stream()
                        .allMatch(pane -> pane.plotter.getCanvas().getHeight()
                                == pane.scale().height())))
                .isTrue();
    }

    @Test
    void aDrawingIsMadeMovedUndoneAndHeldAcrossTimeframeAndScale() {
        double price = BARS.close()[920];
        run(() -> model.tool().set(Tool.TREND_LINE));
        click(pointOf(0, 900, price));
        click(pointOf(0, 960, price * 1.02));
        Drawing line = drawings().get(0);
        assertThat(List.of(line.from().time(), line.to().time())).containsExactly(BARS.time(900), BARS.time(960));
        assertThat(line.from().price()).isCloseTo(price, withinPercentage(0.2));

        dragBetween(pointOf(0, 930, price * 1.01), pointOf(0, 940, price * 1.01));
        assertThat(drawings().get(0).from().time()).isEqualTo(BARS.time(910));
        dragBetween(pointOf(0, 970, drawings().get(0).to().price()), pointOf(0, 980, price));
        assertThat(List.of(
                        drawings().get(0).from().time(), drawings().get(0).to().time()))
                .containsExactly(BARS.time(910), BARS.time(980));
        run(model.editor()::undo);
        run(model.editor()::undo);
        assertThat(drawings()).containsExactly(line);

        run(() -> {
            model.editor().selectedDrawing().set(0);
            model.toggleLogScale();
            model.timeframe().set(Timeframe.parse("1w"));
        });
        waitFor("weekly bars", () -> model.bars().size() == 200);
        click(pointOf(0, 180, line.from().price()));
        assertThat(get(() -> model.editor().selectedDrawing().get())).isEqualTo(line.id());
        run(model.editor()::deleteSelectedDrawing);
        assertThat(drawings()).isEmpty();
    }

    @Test
    void aStudyAddedBetweenTheTwoClicksOfADrawingGetsAnotherId() {
        run(() -> model.tool().set(Tool.TREND_LINE));
        click(at(pane(0), 0.2, 0.4));
        run(() -> model.editor().edit(content -> content.adding(FvgPositioningAverage.defaults())));
        click(at(pane(0), 0.5, 0.6));
        assertThat(drawings()).hasSize(1);
        run(model.editor()::deleteSelectedDrawing);
        assertThat(drawings()).isEmpty();
        assertThat(get(() -> model.editor().content().get().studies())).hasSize(3);
    }

    @Test
    void theOtherDrawingsAreMadeByAClickOrADrag() {
        run(() -> model.tool().set(Tool.HORIZONTAL_LINE));
        click(at(pane(0), 0.5, 0.2));
        run(() -> model.tool().set(Tool.RECTANGLE));
        dragBetween(at(pane(0), 0.2, 0.4), at(pane(0), 0.4, 0.6));
        run(() -> model.tool().set(Tool.NOTE));
        click(at(pane(0), 0.6, 0.7));
        enter("#note-text", "Watch this");
        assertThat(drawings())
                .map(drawing -> drawing.kind() + drawing.text())
                .containsExactly("HORIZONTAL_LINE", "RECTANGLE", "NOTEWatch this");
    }

    private PaneView pane0() {
        return view.panes().get(0);
    }

    private List<Drawing> drawings() {
        return get(() -> model.editor().content().get().drawings());
    }

    /** Made by hand, because a busy machine would stretch the robot's two clicks into single ones. */
    private static void doubleClick(Node node) {
        run(() -> node.fireEvent(new MouseEvent(
                MouseEvent.MOUSE_CLICKED,
                0,
                0,
                0,
                0,
                MouseButton.PRIMARY,
                2,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                true,
                null)));
    }

    /** Made by hand, because Monocle's robot turns the wheel the wrong way and has no sideways one. */
    private void wheel(double x, double sideways, double upwards) {
        run(() -> pane0().plotter
                .plot()
                .fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        x,
                        100,
                        x,
                        100,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        sideways,
                        upwards,
                        sideways,
                        upwards,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
    }
}
