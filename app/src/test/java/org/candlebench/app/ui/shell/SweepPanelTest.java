package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.chart.model.TimelineOverlay;
import org.candlebench.app.workspace.Content;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Range;
import org.candlebench.indicators.ad.AccumulationDistribution;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.Execution;
import org.candlebench.indicators.sweep.Account;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.Assessment;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.TradingRule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SweepPanelTest extends WindowTests {

    @BeforeEach
    void openPanel() {
        start();
        click("#sweep");
        awaitMaps();
    }

    @Test
    void hoverPreviewsAClickAppliesArrowsMoveAndUndoTakesItBack() {
        Scores scores = scores();
        assertThat(get(() -> textOf("#sweep-status"))).matches("2,500 cells × 4,000 bars in .* on (SIMD|Scalar|GPU)");
        Point2D cell = at(find("#maps"), 0.8, 0.3);
        pointAt(cell);
        waitFor(
                "the preview",
                () -> !chart().data().get().studies().get(2L).indicator().equals(BullsVBears.defaults()));
        assertThat(study(1)).isEqualTo(BullsVBears.defaults());
        pointAt(at(find("#sweep-study"), 0.5, 0.5));
        waitFor(
                "the preview to end",
                () -> chart().data().get().studies().get(2L).indicator().equals(BullsVBears.defaults()));

        click(cell);
        Indicator<?> clicked = study(1);
        keys(KeyCode.RIGHT);
        keys(KeyCode.DOWN);
        assertThat(study(1))
                .isEqualTo(clicked.with(BullsVBears.PERIOD, clicked.get(BullsVBears.PERIOD) + 2)
                        .with(BullsVBears.THRESHOLD_LEVEL, clicked.get(BullsVBears.THRESHOLD_LEVEL) - 2));
        int index = scores.grid().cellOf(study(1)).orElseThrow();
        String netProfit =
                Formats.score(AccountScore.NET_PROFIT, accountOnChart().get(Part.TUNING, AccountScore.NET_PROFIT));
        dock("figures");
        waitFor(
                "the cell's own figures",
                () -> textOf("#tuning-0").equals(netProfit)
                        && textOf("#hold-out-1")
                                .equals(Formats.score(Score.SHARPE, scores.get(index, Part.HOLD_OUT, Score.SHARPE))));
        IntStream.range(0, 3).forEach(step -> keys(KeyCode.SHORTCUT, KeyCode.Z));
        assertThat(study(1)).isEqualTo(BullsVBears.defaults());

        choose("#sweep-score", "Trades");
        awaitMaps();
        assertThat(scores())
                .as("neither applying cells nor showing another score sweeps again")
                .isSameAs(scores);
    }

    @Test
    void anAxisWithOneValueIsAppliedTooAndAMapWithNoScoreSaysSo() {
        enter("#values-1", "60");
        awaitMaps();
        click("#best-pick");
        assertThat(study(1).get(BullsVBears.THRESHOLD_LEVEL)).isEqualTo(60);

        enter("#values-1", "100");
        awaitMaps();
        assertThat(get(() -> textOf("#verdict"))).isEqualTo("Nothing to judge");
        assertThat(get(() -> shown("#best-pick"))).isEmpty();
    }

    @Test
    void aBoxSweepsMoreFinelyWithAWayBack() {
        dragBetween(at(find("#maps"), 0.2, 0.2), at(find("#maps"), 0.32, 0.4));
        awaitMaps();
        Range periods = Range.parse(get(() -> textOf("#values-0")));
        assertThat(periods.step()).isEqualTo(1);
        assertThat(periods.end() - periods.start()).isBetween(15.0, 40.0);
        assertThat(scores().grid().axes().get(0).size()).isEqualTo(periods.size());
        click("#zoom-out");
        assertThat(get(() -> textOf("#values-0"))).isEqualTo("2:100:2");
    }

    @Test
    void theMapFollowsTheOtherParametersTheTermsAndTheAxes() {
        enter("#field-normalized_bars_back", "60");
        enter("#sweep-fee", "12");
        // A new verdict moves what is below it.
        awaitMaps();
        click("#sweep-long-only");
        choose("#axis-1", "Average");
        choose("#sweep-engine", "Scalar");
        awaitMaps();
        Scores expected = Sweep.of(
                        BullsVBears.defaults()
                                .withNormalizedBarsBack(60)
                                .grid()
                                .vary(BullsVBears.PERIOD, 2, 100, 2)
                                .vary(BullsVBears.MA_TYPE, "ema,sma,wma"),
                        Fixtures.of(SampleFile.STOCK),
                        TradingRule.defaults().withFeeBps(12).withLongOnly(true).withWarmUp(99 + 59))
                .run(Execution.on(Engine.SCALAR));
        assertThat(scores().all(Part.HOLD_OUT, Score.RETURN))
                .containsExactly(expected.all(Part.HOLD_OUT, Score.RETURN), within(1e-12));

        enter("#values-0", "9:3:1");
        assertThat(get(() -> textOf("#sweep-panel .problem"))).contains("start must not be above");
        assertThat(get(() -> textOf("#sweep-status"))).startsWith("Out of date");
        choose("#sweep-study", "FVG Positioning Average");
        awaitMaps();
        assertThat(scores().grid().axes())
                .map(axis -> axis.parameter().name())
                .containsExactly("lookback", "atr_multiplier");
    }

    @Test
    void aCancelledMapKeepsItsCellsAndANewerRequestReplacesAnOlder() {
        choose("#sweep-engine", "Scalar");
        enter("#values-0", "1:2000:1");
        waitFor(
                "some cells",
                () -> textOf("#sweep-status").contains("left")
                        && bench().sweep()
                                        .maps()
                                        .get()
                                        .orElseThrow()
                                        .scores()
                                        .grid()
                                        .size()
                                == 100_000);
        click("#sweep-cancel");
        waitFor("the cancel", () -> textOf("#sweep-status").contains("partial"));
        assertThat(DoubleStream.of(scores().all(Part.TUNING, Score.TRADES))
                        .filter(Double::isFinite)
                        .count())
                .isBetween(1L, 99_999L);
        waitFor("the best cell so far", () -> shown("#best-pick").isPresent());
        assertThat(get(() -> textOf("#verdict"))).isEqualTo("No verdict: cancelled");
        click("#best-pick");
        assertThat(scores().get(scores().grid().cellOf(study(1)).orElseThrow(), Part.TUNING, Score.SHARPE))
                .isEqualTo(DoubleStream.of(scores().all(Part.TUNING, Score.SHARPE))
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow());
        click("#sweep-again");
        enter("#values-0", "5,9");
        awaitMaps();
        assertThat(scores().grid().size()).isEqualTo(100);
    }

    @Test
    void theTablesApplyACellAndGoToATrade() {
        click("#best-tab");
        TableView<?> best = find("#best-cells");
        waitFor(
                "the profits",
                () -> cellsOf("#best-cells").size() > 5
                        && !cellsOf("#best-cells").contains(Formats.NONE));
        click(at(
                get(() -> best.lookupAll(".table-row-cell").stream()
                        .filter(row -> ((TableRow<?>) row).getIndex() == 0)
                        .findFirst()
                        .orElseThrow()),
                0.5,
                0.5));
        int top = Assessment.of(scores(), Score.SHARPE).orElseThrow().best().cell();
        assertThat(get(() -> best.getItems().size())).isEqualTo(100);
        assertThat(get(() ->
                        best.getColumns().stream().map(TableColumn::getWidth).toList()))
                .allMatch(width -> width > 40);
        assertThat(study(1)).isEqualTo(scores().grid().combination(top));
        click("#plateau-pick");
        assertThat(study(1))
                .isEqualTo(scores().grid()
                        .combination(Assessment.of(scores(), Score.SHARPE)
                                .orElseThrow()
                                .plateau()
                                .orElseThrow()
                                .cell()));

        List<Account.Trade> trades = accountOnChart().trades();
        waitFor(
                "the trades",
                () -> chart().trades().get().orElseThrow().trades().equals(trades));
        click("#trades-tab");
        click("#trades .table-row-cell");
        assertThat(viewport().shows(trades.get(0).entry())
                        && viewport().shows(trades.get(0).exit()))
                .isTrue();
    }

    @Test
    void theTimelineFollowsTheViewAndAClickAppliesARow() {
        click("#timeline");
        waitFor("the timeline", () -> chart().timeline().get().isPresent());
        run(() -> chart().navigator().reveal(1000, 1000));
        waitFor("the timeline to follow", () -> timeline().firstBar() < 1000);
        assertThat(get(() -> timeline().values().get(9)[1000 - timeline().firstBar()]))
                .isEqualTo(BullsVBears.defaults()
                        .withPeriod(20)
                        .compute(Fixtures.of(SampleFile.STOCK))
                        .value()[1000]);
        click(at(find("#chart"), 0.5, 0.85));
        assertThat(study(1).get(BullsVBears.PERIOD)).isGreaterThan(40);
        waitFor("the row's mark", () -> timeline().marked() > 19);
    }

    @Test
    void aCumulativeLinesRowsAreTheOpenFilesMatchedByTime() throws IOException {
        Path weekly = file("weekly.csv", Timeframe.parse("1w").merge(Fixtures.of(SampleFile.STOCK)));
        run(() -> model.open(weekly));
        awaitLoads();
        run(() -> chart().editor().edit(content -> Content.EMPTY.adding(AccumulationDistribution.defaults())));
        click("#sweep");
        click("#timeline");
        waitFor("the timeline", () -> chart().timeline().get().isPresent());
        assertThat(get(() -> timeline().rows())).containsExactly("Simulated stock", "weekly.csv");
        double[] daily = AccumulationDistribution.defaults()
                .compute(Fixtures.of(SampleFile.STOCK))
                .values();
        assertThat(get(() -> timeline().values().get(0)[750 - timeline().firstBar()]))
                .isCloseTo(Arrays.stream(daily, 3750, 3755).average().orElseThrow(), withinPercentage(1e-6));

        run(() -> model.close(model.tabs.get(0)));
        waitFor("the closed tab's row to go", () -> timeline().rows().equals(List.of("weekly.csv")));
    }

    @Test
    void theAccountIsSweptOnlyWhenItIsRankedByAndEveryProfitShownIsItsOwn() {
        assertThat(scores().hasAccount()).isFalse();
        click(at(find("#maps"), 0.3, 0.4));
        pointAt(at(find("#maps"), 0.8, 0.2));
        pointAt(at(find("#maps"), 0.3, 0.4));
        String pointed =
                Formats.score(AccountScore.NET_PROFIT, accountOnChart().get(Part.HOLD_OUT, AccountScore.NET_PROFIT));
        waitFor("the read-out", () -> textOf("#cell-readout").contains("Hold-out: " + pointed));
        click("#best-pick");
        String profit =
                Formats.score(AccountScore.NET_PROFIT, accountOnChart().get(Part.TUNING, AccountScore.NET_PROFIT));
        click("#best-tab");
        waitFor("the best cell's profit", () -> cellsOf("#best-cells").contains(profit));

        choose("#sweep-score", "Net profit");
        waitFor(
                "the accounts",
                () -> bench().sweep().maps().get().orElseThrow().scores().hasAccount());
        awaitMaps();
        Scores scores = scores();
        click("#best-pick");
        Account account = accountOnChart();
        assertThat(account.get(Part.TUNING, AccountScore.NET_PROFIT))
                .isEqualTo(DoubleStream.of(scores.all(Part.TUNING, AccountScore.NET_PROFIT))
                        .max()
                        .orElseThrow());
        Account.Trade first = account.trades().get(0);
        click("#trades-tab");
        waitFor("the first trade", () -> cellsOf("#trades").contains(Formats.signed(first.profit(), 2)));
        assertThat(get(() -> cellsOf("#trades"))).contains(Formats.fixed(first.exitPrice(), 2));

        choose("#sweep-score", "Sharpe");
        awaitMaps();
        assertThat(scores()).isSameAs(scores);
    }

    private Account accountOnChart() {
        return Backtest.of(
                        study(1),
                        Fixtures.of(SampleFile.STOCK),
                        TradingRule.defaults().withWarmUp(99 + 119))
                .account();
    }

    private List<String> cellsOf(String table) {
        return stage.getScene().getRoot().lookupAll(table + " .table-cell").stream()
                .filter(cell -> cell.getParent().isVisible())
                .map(cell -> String.valueOf(((Labeled) cell).getText()))
                .toList();
    }

    private TimelineOverlay timeline() {
        return chart().timeline().get().orElseThrow();
    }

    private Scores scores() {
        return get(() -> bench().sweep().maps().get().orElseThrow().scores());
    }
}
