package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.sweep.Maps;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.engine.Progress;
import org.candlebench.indicators.sweep.Assessment;
import org.candlebench.indicators.sweep.Score;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.Sweep;
import org.candlebench.indicators.sweep.WalkForward;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GuardsWindowTest extends WindowTests {
    private static final Candles STOCK = Fixtures.of(SampleFile.STOCK);

    @BeforeEach
    void openPanel() {
        start();
        click("#sweep");
        awaitMaps();
    }

    @Test
    void everyTryCountsOnceAndOutlivesARestart() {
        Assessment wide = assessment();
        assertThat(get(() -> textOf("#tries"))).isEqualTo("2,500 tries in this tab, 1 of them judged");
        dragBetween(at(find("#maps"), 0.2, 0.2), at(find("#maps"), 0.32, 0.4));
        awaitMaps();
        int zoomed = assessment().scores().grid().size();
        assertThat(assessment().scores().rule().warmUp()).isEqualTo(218);
        assertThat(assessment().tries().variance())
                .isGreaterThanOrEqualTo(wide.tries().variance());
        choose("#axis-0", "Threshold");
        awaitMaps();
        menu("quit");
        waitFor("the window to close", () -> window == null);

        start();
        awaitMaps();
        click("#zoom-out");
        awaitMaps();
        // The chart's own setting lay outside the box, and so was a try by itself after the restart.
        assertThat(assessment().tries().cells()).isEqualTo(2500 + zoomed + 1);
        assertThat(assessment().deflatedSharpe()).isLessThan(wide.deflatedSharpe());
        choose("#sweep-study", "FVG Positioning Average");
        awaitMaps();
        assertThat(assessment().tries().cells()).isGreaterThan(4000 + zoomed);
        assertThat(assessment().tries().winners()).isEqualTo(3);
    }

    @Test
    void aMapOfTheBestCellAloneDoesNotMakeItLookSafer() {
        Assessment wide = assessment();
        Indicator<?> best = wide.scores().grid().combination(wide.best().cell());
        enter("#values-0", best.text(BullsVBears.PERIOD));
        enter("#values-1", best.text(BullsVBears.THRESHOLD_LEVEL));
        awaitMaps();
        assertThat(Assessment.of(assessment().scores(), Score.SHARPE)
                        .orElseThrow()
                        .deflatedSharpe())
                .isGreaterThan(wide.deflatedSharpe() + 0.1);
        assertThat(assessment().deflatedSharpe()).isLessThanOrEqualTo(wide.deflatedSharpe());
        assertThat(assessment().tries().winners()).isEqualTo(1);
        enter("#sweep-fee", "5.01");
        enter("#sweep-hold-out", "30.01");
        awaitMaps();
        assertThat(assessment().tries().variance()).isEqualTo(wide.tries().variance());
    }

    @Test
    void theWarmUpIsAutomaticUntilOneIsTypedAndEndsWithThePanel() {
        assertThat(get(() -> textOf("#warm-up-note"))).isEqualTo("218 bars, the longest look-back");
        waitFor(
                "the shade",
                () -> chart().trades()
                        .get()
                        .filter(shown -> shown.warmUp() == 218)
                        .isPresent());
        enter("#field-normalized_bars_back", "2000");
        assertThat(get(() -> textOf("#warm-up-note")))
                .isEqualTo("1,400 bars, half of tuning; cells look back up to 2,098");
        enter("#sweep-warm-up", "soon");
        assertThat(get(() -> textOf("#sweep-panel .problem"))).isEqualTo("'soon' is neither a whole number nor auto.");
        enter("#sweep-warm-up", "2500");
        waitFor(
                "later trades",
                () -> chart().trades()
                        .get()
                        .filter(shown -> shown.trades().get(0).entry() > 2500)
                        .isPresent());
        click("#sweep");
        assertThat(get(() -> bench().sweep().ruleFor(BullsVBears.defaults())).warmUp())
                .isZero();
    }

    @Test
    void aFeeInPriceStepsIsConvertedAtTheLastCloseAndFeesThatDecideAreNamed() {
        choose("#sweep-fee-unit", "steps");
        awaitMaps();
        assertThat(assessment().scores().rule().feeBps()).isEqualTo(5);
        enter("#sweep-fee", "2000");
        awaitMaps();
        assertThat(assessment().scores().rule().feeBps())
                .isCloseTo(10_000 * 20 / STOCK.close()[3999], withinPercentage(0.1));
        assertThat(get(() -> textOf("#verdict"))).isEqualTo("Fees eat the gain");
        assertThat(get(() -> textOf("#explanation"))).contains("it breaks even at");
    }

    @Test
    void theWalkForwardShowsItsFoldsAndItsLineOfTheChecklist() {
        Scores scores = assessment().scores();
        click("#walk-forward");
        enter("#walk-train", "all");
        waitFor(
                "nine folds",
                () -> chart().walk()
                        .get()
                        .filter(walk -> walk.folds().size() == 9)
                        .isPresent());
        awaitMaps();
        assertThat(assessment().scores()).as("it needs no other sweep").isSameAs(scores);
        assertThat(viewport().shows(0)).isTrue();
        double profit = WalkForward.of(
                        Sweep.of(scores.grid(), STOCK, scores.rule())
                                .withBlocks(10)
                                .run(),
                        Score.SHARPE,
                        10,
                        WalkForward.ALL,
                        Progress.NONE)
                .netProfit();
        assertThat(get(() -> chart().walk().get().orElseThrow().equity().get(3999)))
                .isCloseTo(100 * profit, within(1e-9));
        click("#evidence");
        assertThat(get(() -> textOf("#check-walked_forward"))).startsWith("Walked forward: " + Formats.profit(profit));

        enter("#walk-blocks", "4");
        waitFor(
                "three folds",
                () -> chart().walk()
                        .get()
                        .filter(walk -> walk.folds().size() == 3)
                        .isPresent());
        click("#walk-forward");
        assertThat(get(() -> chart().walk().get())).isEmpty();
    }

    private Assessment assessment() {
        return get(() -> bench().sweep()
                .maps()
                .get()
                .flatMap(Maps::evidence)
                .orElseThrow()
                .assessment());
    }
}
