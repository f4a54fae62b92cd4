package org.candlebench.app.ui.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.candlebench.app.ui.FxTests.get;
import static org.candlebench.app.ui.FxTests.run;
import static org.candlebench.app.ui.FxTests.waitFor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.candlebench.app.Fixtures;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.app.workspace.SweepSettings.Axis;
import org.candlebench.app.workspace.TryLog;
import org.candlebench.app.workspace.ViewState;
import org.candlebench.indicators.Grid;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;

/** The view models alone. They need JavaFX's thread, and no window. */
class SweepModelTest {
    private static final Candles BARS = Fixtures.stock(900);
    private static final Axis THRESHOLDS = new Axis("threshold_level", "50:90:10");
    private static final Axis PERIODS = new Axis("period", "10:40:10");

    private ChartModel chart;
    private SweepModel model;

    @BeforeEach
    void open() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        chart = new ChartModel("a", BARS, Content.EMPTY.adding(BullsVBears.defaults()), ViewState.DEFAULT);
        run(() -> {
            model = new SweepModel(
                    chart,
                    SweepSettings.DEFAULT.withOpen(true).withStudy(1).withAxes(List.of(THRESHOLDS, PERIODS)),
                    TryLog.EMPTY,
                    () -> false,
                    Optional.empty(),
                    List::of);
            model.setInFront(true);
        });
    }

    @AfterEach
    void close() {
        run(() -> {
            model.close();
            chart.close();
        });
    }

    @Test
    void theMapsHaveTheUsersAxesAndEachCellIsItsOwnBacktest() {
        Maps maps = awaitCells(20);
        assertThat(List.of(maps.columns(), maps.rows())).containsExactly(5, 4);
        Indicator<?> corner =
                BullsVBears.defaults().with(BullsVBears.PERIOD, 20).with(BullsVBears.THRESHOLD_LEVEL, 90.0);
        assertThat(maps.value(maps.cell(4, 1), Part.HOLD_OUT))
                .isCloseTo(
                        Backtest.of(corner, BARS, maps.scores().rule()).get(Part.HOLD_OUT, Score.SHARPE), within(1e-9));
    }

    @Test
    void hoveringPreviewsAndApplyingIsOneStepOfUndo() {
        Maps maps = awaitCells(20);
        run(() -> model.cursor.hover(OptionalInt.of(maps.cell(0, 3))));
        assertThat(periods()).containsExactly(14, 40);
        run(() -> model.cursor.apply(maps.cell(0, 2)));
        assertThat(periods()).containsExactly(30, 30);
        run(chart.editor()::undo);
        assertThat(periods()).containsExactly(14, 14);
    }

    @Test
    void theSliceFollowsTheChartsSettingAndMovingItSweepsNothing() {
        run(() -> model.change(
                old -> old.withAxes(List.of(THRESHOLDS, new Axis("normalized_bars_back", "60,120"), PERIODS))));
        Maps first = awaitCells(40);
        assertThat(first.describe(first.cell(1, 0))).isEqualTo("Threshold 60, Bars back 60, Period 10");
        run(() -> model.axes.showSlice(3));
        Maps moved = awaitCells(40);
        assertThat(moved.scores()).isSameAs(first.scores());
        assertThat(moved.describe(moved.cell(1, 1))).isEqualTo("Threshold 60, Bars back 120, Period 40");
        assertThat(get(model.cursor::presentCell)).isEmpty();
        run(() -> chart.editor()
                .editStudy(
                        1, study -> study.withIndicator(BullsVBears.defaults().with(BullsVBears.PERIOD, 30))));
        assertThat(awaitCells(40).plane().slice()).isEqualTo(2);
    }

    @Test
    void aZoomAddsToTheTriesAndGoesBack() {
        Maps maps = awaitCells(20);
        long tries = get(() -> model.tries().count());
        run(() -> model.axes.zoomIn(maps.cell(0, 0), maps.cell(1, 1)));
        assertThat(get(() -> model.effective().axes()))
                .containsExactly(new Axis("threshold_level", "50:60:0.2"), new Axis("period", "10:20:1"));
        awaitCells(51 * 11);
        assertThat(get(() -> model.tries().count())).isGreaterThan(tries + 500);
        run(() -> model.change(SweepSettings::zoomedOut));
        assertThat(get(() -> model.effective().axes())).containsExactly(THRESHOLDS, PERIODS);
    }

    @Test
    void aWrongRangeIsNamedAndLeavesTheLastMapsStale() {
        awaitCells(20);
        run(() -> model.axes.setValues(1, "40:10:x"));
        assertThat(get(() -> model.plan().get().orElseThrow().problems().get(1)))
                .contains("x");
        assertThat(get(() -> model.maps().get().isPresent() && !model.current().getValue()))
                .isTrue();
    }

    @Test
    void theLabelsOfALongAxisAreRoundAndUnderTheirValues() {
        Grid.Axis<?> axis = BullsVBears.defaults()
                .grid()
                .vary(BullsVBears.PERIOD, "2:1000:1")
                .axes()
                .get(0);
        Map<Integer, Double> labels = get(() -> AxisLabels.across(axis, 200));
        assertThat(labels.keySet()).map(axis::text).containsExactly("200", "400", "600", "800", "1000");
        assertThat(labels.get(398)).isCloseTo(80, within(1.0));
    }

    private List<Integer> periods() {
        return get(() -> Stream.of(chart.editor().content(), chart.editor().shown())
                .map(content -> content.get().studies().get(0).indicator().get(BullsVBears.PERIOD))
                .toList());
    }

    private Maps awaitCells(int cells) {
        waitFor(
                "the verdict",
                () -> model.maps()
                        .get()
                        .filter(maps -> maps.scores().grid().size() == cells
                                && maps.evidence().isPresent())
                        .isPresent());
        return get(() -> model.maps().get().orElseThrow());
    }
}
