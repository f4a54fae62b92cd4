package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.candlebench.app.Fixtures;
import org.candlebench.app.session.Signal;
import org.candlebench.app.text.Formats;
import org.candlebench.app.ui.chart.model.TradeOverlay;
import org.candlebench.app.workspace.SweepSettings;
import org.candlebench.indicators.script.Script;
import org.candlebench.indicators.sweep.Account;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StrategyWindowTest extends WindowTests {

    private static final String CROSS = """
            //@version=6
            strategy("Mine", initial_capital = 100000)
            fast = input.int(5)
            slow = input.int(20)
            strategy.entry("E", ta.sma(close, fast) > ta.sma(close, slow - 2))
            """;

    @BeforeEach
    void openBars() throws IOException {
        start(file("bars.csv", Fixtures.stock(600)));
    }

    @Test
    void aPastedStrategyShowsItsTradesAndReportAndThenItsMaps() {
        menu("new-script");
        CodeArea code = find("#script-text");
        run(() -> code.replaceText(CROSS));
        waitFor(
                "the trades",
                () -> chart().trades()
                        .get()
                        .filter(shown -> !shown.trades().isEmpty())
                        .isPresent());
        click("#report-tab");
        TradeOverlay trades = get(() -> chart().trades().get().orElseThrow());
        double profit =
                trades.trades().stream().mapToDouble(Account.Trade::profit).sum();
        assertThat(get(() -> textOf("#report-profit"))).isEqualTo(Formats.signedPercent(profit / 100_000, 2));
        dock("trades");
        click(at(find("#trades .table-row-cell"), 0.5, 0.5));
        assertThat(viewport().shows(trades.trades().get(0).entry())).isTrue();
        menu("sweep");
        awaitMaps();
        assertThat(get(() -> bench().sweep().effective().axes()))
                .extracting(SweepSettings.Axis::parameter)
                .containsExactly("fast", "slow");
        assertThat(get(() -> textOf("#sweep-empty-cells"))).contains("slow=2", "length");
    }

    @Test
    void addingStopsKeepsTheTradesAndSweepsAStopAgainstATarget() {
        enter("#field-period", "9");
        menu("sweep");
        enter("#sweep-warm-up", "200");
        awaitMaps();
        List<Integer> before = entries();
        fire("#add-stops");
        waitFor("the script's trades", () -> bench().sweep().trades().getValue());
        awaitMaps();
        assertThat(entries()).isNotEmpty().isEqualTo(before);
        assertThat(get(() -> bench().sweep().effective().axes()))
                .extracting(SweepSettings.Axis::parameter)
                .containsExactly("stop_percent", "target_percent");
        fire("#edit-as-script");
        assertThat(this.<CodeArea>find("#script-text").getText()).contains("cb.bulls_v_bears");
        assertThat(study(2).description().name()).startsWith("my_");
        assertThat(study(2).text(study(2).description().parameter("period"))).isEqualTo("9");
        assertThat(get(() -> bench().sweep().effective().axes().get(0).parameter()))
                .isEqualTo("stop_percent");
    }

    @Test
    void theReportIsOfTheStrategyLastEditedAndOnItsOwnTerms() {
        run(() -> bench().sweep()
                .change(old -> old.withRule(old.rule().withOwnCommission(false).withLongOnly(true))));
        menu("new-script");
        CodeArea code = find("#script-text");
        run(() -> code.replaceText(CROSS));
        click("#report-tab");
        waitFor("the first", () -> textOf("#report-terms").equals("Mine, from 100,000. The script's own costs."));
        run(() -> chart().editor()
                .edit(old ->
                        old.adding(Script.find("rsi_reversal").orElseThrow().indicator())));
        waitFor("the second", () -> textOf("#report-terms").startsWith("RSI"));
        run(() -> code.appendText("plot(array.get(array.from(1.0), bar_index))"));
        waitFor("the first again", () -> textOf("#report-terms").matches("Mine.*stopped on line 6.*"));
    }

    @Test
    void aReplayMakesTheTradesOfTheWholeFile() {
        run(() -> chart().editor()
                .edit(old -> old.adding(Script.compile("mine.pine", CROSS).indicator())));
        waitFor("the trades", () -> chart().trades().get().isPresent());
        List<Integer> whole = entries();
        run(() -> bench().live().replayFrom(whole.get(5) - 2));
        waitFor("the replay", () -> chart().bars().size() < 600);
        while (get(() -> chart().bars().closed()) <= whole.get(5)) {
            run(() -> bench().live().step());
        }
        waitFor(
                "the sixth trade",
                () -> chart().trades().get().orElseThrow().equity().size()
                        == chart().bars().closed());
        assertThat(whole).startsWith(entries().toArray(Integer[]::new));
        assertThat(entries()).hasSizeGreaterThan(5);
        assertThat(get(() -> chart().data().get().signals()))
                .filteredOn(signal -> signal.study().equals("Mine"))
                .extracting(Signal::price)
                .contains(get(() ->
                        chart().trades().get().orElseThrow().trades().get(5).entryPrice()));
    }

    private List<Integer> entries() {
        return get(() -> chart().trades().get().orElseThrow().trades().stream()
                .map(Account.Trade::entry)
                .toList());
    }
}
