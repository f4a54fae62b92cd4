package org.candlebench.app.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.candlebench.app.Fixtures;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.ThemeName;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Plot;
import org.candlebench.indicators.ad.AccumulationDistribution;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.junit.jupiter.api.Test;

/** Series are looked for in the picture, at places worked out from the data. */
class PixelsTest extends ChartTests {
    private static final Candles BARS = Fixtures.stock(1000);
    private static final Palette PALETTE = Palette.of(ThemeName.DARK);

    private Image picture;

    @Test
    void candlesSpanTheirPricesAndTheAxisFitsWhatIsVisible() {
        show(BARS, Content.EMPTY);
        snap();
        int first = viewport().first(1000);
        double top = Arrays.stream(BARS.high(), first, 1000).max().orElseThrow();
        double foot = Arrays.stream(BARS.low(), first, 1000).min().orElseThrow();
        assertThat(pointOf(0, 0, top).getY()).isBetween(20.0, 70.0);
        assertThat(pointOf(0, 0, foot).getY()).isBetween(550.0, 620.0);
        for (int bar = first + 2; bar < 1000; bar += 7) {
            Color colour = BARS.close()[bar] < BARS.open()[bar] ? PALETTE.down() : PALETTE.up();
            // From the data and the two ends of the scale alone, so that a wrong mapping shows.
            double x = (bar + 0.5 - viewport().left())
                    / viewport().span()
                    * get(() -> view.panes().get(0).plotWidth());
            DoubleUnaryOperator y = price -> pointOf(0, 0, top).getY()
                    + (top - price)
                            / (top - foot)
                            * (pointOf(0, 0, foot).getY() - pointOf(0, 0, top).getY());
            assertThat(isNear(new Point2D(x, y.applyAsDouble(BARS.high()[bar])), colour))
                    .as("high of %d", bar)
                    .isTrue();
            assertThat(isNear(new Point2D(x, y.applyAsDouble(BARS.low()[bar])), colour))
                    .as("low of %d", bar)
                    .isTrue();
        }
    }

    @Test
    void everyStudysLinesAndColumnsLieAtTheirValues() {
        show(BARS, Content.EMPTY);
        for (Indicator<?> indicator : Catalogue.all()) {
            run(() -> model.editor().edit(content -> Content.EMPTY.adding(indicator)));
            waitFor(
                    "the values",
                    () -> model.data().get().studies().containsKey(1L)
                            && model.data().get().studies().get(1L).indicator().equals(indicator));
            snap();
            Outputs values = indicator.compute(BARS);
            Study study = Study.of(1, indicator);
            for (Output output : study.shownOutputs().stream()
                    .filter(each -> each.plot().shape() == Plot.Shape.LINE
                            || each.plot().shape() == Plot.Shape.HISTOGRAM)
                    .toList()) {
                boolean signed = output.plot().shape() == Plot.Shape.HISTOGRAM
                        || output.plot().partner().isPresent();
                int[] bars = IntStream.iterate(860, bar -> bar < 1000, bar -> bar + 5)
                        .filter(bar -> Double.isFinite(values.get(output)[bar]))
                        .toArray();
                long found = IntStream.of(bars)
                        .mapToObj(bar -> pointOf(output.plot().isOnPrice() ? 0 : 1, bar, values.get(output)[bar]))
                        .filter(point -> signed
                                ? isNear(point, PALETTE.up()) || isNear(point, PALETTE.down())
                                : isNear(point, PALETTE.of(study, output)))
                        .count();
                assertThat(found)
                        .as("%s of %s", output, indicator)
                        .isPositive()
                        .isGreaterThanOrEqualTo(bars.length - 2);
            }
        }
    }

    @Test
    void arrowsStandOnlyWhereASignalBeginsAndHidingTheStudyRemovesThem() {
        show(BARS, Content.EMPTY.adding(BullsVBears.defaults().withThresholdLevel(50)));
        double[] flags =
                BullsVBears.defaults().withThresholdLevel(50).compute(BARS).bullishSignal();
        IntPredicate hasArrow =
                bar -> colourAt(pointOf(0, bar, BARS.low()[bar]).add(0, 10)).equals(PALETTE.bullish());
        snap();
        assertThat(IntStream.range(860, 1000).filter(hasArrow).toArray())
                .isNotEmpty()
                .containsExactly(IntStream.range(860, 1000)
                        .filter(bar -> flags[bar] == 1 && flags[bar - 1] != 1)
                        .toArray());
        run(() -> model.editor().editStudy(1, study -> study.withVisible(false)));
        snap();
        assertThat(IntStream.range(860, 1000).filter(hasArrow).toArray()).isEmpty();
    }

    @Test
    void aSpikeAmongAMillionBarsIsDrawn() {
        double[] flat = DoubleStream.generate(() -> 100).limit(1_000_000).toArray();
        double[] high = DoubleStream.generate(() -> 101).limit(1_000_000).toArray();
        high[612_345] = 150;
        show(
                Candles.of(flat, high, flat, flat)
                        .withTimes(LongStream.range(0, 1_000_000)
                                .map(bar -> bar * 60_000)
                                .toArray()),
                Content.EMPTY);
        run(model.navigator()::showAll);
        snap();
        assertThat(isNear(pointOf(0, 612_345, 149), PALETTE.up())).isTrue();
        assertThat(isNear(pointOf(0, 600_000, 149), PALETTE.up())).isFalse();
    }

    @Test
    void nanBreaksALineAndIsNoPartOfTheFit() {
        double[] values = IntStream.range(0, 40)
                .mapToDouble(bar -> bar >= 15 && bar < 25 ? Double.NaN : bar == 39 ? -4.9 : -5)
                .toArray();
        show(Candles.ofLine(values), Content.EMPTY.adding(AccumulationDistribution.defaults()));
        snap();
        assertThat(get(() -> view.panes().get(0).scale()))
                .matches(scale -> scale.low() < -5 && scale.low() > -6 && scale.high() > -4.9 && scale.high() < -4);
        assertThat(IntStream.of(5, 20, 30).mapToObj(bar -> isNear(pointOf(0, bar, -5), PALETTE.up())))
                .containsExactly(true, false, true);
        assertThat(get(() -> lookup(".pane-problem").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .collect(Collectors.joining())))
                .contains("needs volume");
    }

    @Test
    void oneBarIsDrawnInTheMiddleAndALogScaleIsDeclinedBelowZero() {
        show(Candles.of(new double[] {-2}, new double[] {3}, new double[] {-4}, new double[] {1}), Content.headline());
        snap();
        assertThat(pointOf(0, 0, 0).getX()).isBetween(400.0, 650.0);
        assertThat(colourAt(pointOf(0, 0, -1))).isEqualTo(PALETTE.up());
        List<String> notices = new ArrayList<>();
        model.setOnNotice(notices::add);
        run(model::toggleLogScale);
        assertThat(model.scales().log().get()).isFalse();
        assertThat(notices).singleElement().asString().contains("above 0", "-4");
    }

    private void snap() {
        settle();
        picture = get(() -> stage.getScene().snapshot(null));
    }

    private Color colourAt(Point2D point) {
        return picture.getPixelReader().getColor((int) point.getX(), (int) point.getY());
    }

    /** Whether a pixel within two of a point has the colour's hue. Lines are smoothed, and weak columns faded. */
    private boolean isNear(Point2D point, Color colour) {
        return IntStream.range(0, 15)
                .mapToObj(i -> colourAt(point.add(i % 3 - 1, i / 3 - 2)))
                .anyMatch(pixel -> Math.abs(pixel.getHue() - colour.getHue()) < 8 && pixel.getBrightness() > 0.33);
    }
}
