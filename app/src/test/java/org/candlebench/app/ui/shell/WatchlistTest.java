package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.feed.SampleMarket;
import org.candlebench.app.files.CandleReader;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.session.StudyData;
import org.candlebench.app.text.Formats;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.Drawing;
import org.candlebench.indicators.advancedecline.AdvanceDeclineLine;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.sweep.AccountScore;
import org.candlebench.indicators.sweep.Backtest;
import org.candlebench.indicators.sweep.BasketScore;
import org.candlebench.indicators.sweep.Part;
import org.candlebench.indicators.sweep.Scores;
import org.candlebench.indicators.sweep.TradingRule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WatchlistTest extends WindowTests {
    private Path market;

    @BeforeEach
    void openFolder() throws IOException {
        market = SampleMarket.copyTo(folder);
        Files.writeString(market.resolve("broken.csv"), "<html>");
        start(market);
        awaitRows();
    }

    @Test
    void itListsSortsFiltersAndStepsWhileDrawingsStayWithTheirSymbol() throws IOException {
        Candles first = candles("SIM-A");
        Backtest backtest = Backtest.of(BullsVBears.defaults(), first, TradingRule.defaults());
        assertThat(get(() -> cells("#watchlist", 0)))
                .contains(
                        "SIM-A",
                        Formats.fixed(first.close()[1299], 2),
                        Formats.signedPercent(first.close()[1299] / first.close()[1298] - 1, 2),
                        List.of("Short", "Flat", "Long").get(backtest.position() + 1),
                        "" + backtest.barsSinceChange().orElseThrow());
        click("#unread");
        assertThat(get(() -> textOf("#unread-reasons .label"))).startsWith("broken.csv is a web page");

        enter("#field-period", "21");
        click("#horizontal-line");
        click(at(find("#chart"), 0.5, 0.3));
        keys(KeyCode.DOWN);
        awaitSymbol("SIM-B");
        assertThat(get(() -> chart().bars().track(Field.CLOSE).get(1299)))
                .isEqualTo(candles("SIM-B").close()[1299]);
        assertThat(study(1).get(BullsVBears.PERIOD)).isEqualTo(21);
        assertThat(get(() -> chart().editor().content().get().drawings()))
                .extracting(Drawing::symbol)
                .containsExactly("SIM-A");
        click(at(find("#chart"), 0.5, 0.3));
        assertThat(get(() -> chart().editor().selectedDrawing().get())).isZero();

        keys(KeyCode.SHORTCUT, KeyCode.Z);
        awaitSymbol("SIM-A");
        keys(KeyCode.DOWN);
        awaitSymbol("SIM-B");

        TableView<?> table = find("#watchlist");
        run(() -> sortDown(table, 1));
        keys(KeyCode.UP);
        awaitSymbol("SIM-C");
        enter("#watch-filter", "m-k");
        assertThat(get(() -> table.getItems().size())).isEqualTo(1);
        assertThat(get(() -> chart().title())).isEqualTo("SIM-C");
        click(at(get(() -> table.lookup(".virtual-flow")), 0.2, 0.05));
        awaitSymbol("SIM-K");
    }

    @Test
    void theWholeListIsSweptOnceAndAClickOpensASymbol() {
        click("#sweep");
        click("#sweep-all");
        waitFor("the list's maps", () -> textOf("#sweep-status").contains("12 symbols"));
        awaitMaps();
        Scores scores = get(() -> bench().sweep().maps().get().orElseThrow().scores());
        assertThat(scores.get(0, Part.HOLD_OUT, BasketScore.SYMBOLS)).isEqualTo(12);
        assertThat(get(() -> textOf("#explanation"))).startsWith("On the median symbol");
        click("#best-pick");
        dock("symbols");
        awaitRows();
        String profit = Formats.profit(
                Backtest.of(study(1), candles("SIM-A"), scores.rule()).get(Part.HOLD_OUT, AccountScore.NET_PROFIT));
        assertThat(get(() -> cells("#symbol-results", 0))).contains("SIM-A", profit);
        click(at(find("#equity-strip"), 0.5, 0.3));
        waitFor("another symbol", () -> !chart().title().equals("SIM-A"));
        awaitMaps();
        assertThat(get(() -> bench().sweep().maps().get().orElseThrow().scores()))
                .isSameAs(scores);

        choose("#timeframe", "1w");
        waitFor(
                "weekly maps",
                () -> bench().sweep()
                        .maps()
                        .get()
                        .filter(maps -> maps.scores().candles().size() < 300)
                        .isPresent());
    }

    @Test
    void aComparedSymbolAndTheBreadthLineComeBackAfterARestart() {
        click("#compare-SIM-C");
        run(() -> chart().editor().edit(content -> Content.EMPTY.adding(AdvanceDeclineLine.defaults())));
        run(() -> bench().watchlist().orElseThrow().open("SIM-B"));
        awaitSymbol("SIM-B");
        menu("quit");
        waitFor("the window to close", () -> window == null);

        start();
        awaitSymbol("SIM-B");
        waitFor("the comparison", () -> chart().compared().get().size() == 1);
        assertThat(get(() -> chart().compared().get().get(0).closes().get(700)))
                .isEqualTo(candles("SIM-C").close()[700]);
        double net = "ABCDEFGHIJKL"
                .chars()
                .mapToObj(stock -> candles("SIM-" + (char) stock).close())
                .mapToDouble(close -> IntStream.range(1, 1300)
                        .mapToDouble(bar -> Math.signum(close[bar] - close[bar - 1]))
                        .sum())
                .sum();
        assertThat(get(() -> breadth().track(AdvanceDeclineLine.VALUES).get(1299)))
                .isEqualTo(net);

        run(() -> model.open(market.resolve("SIM-A.csv")));
        awaitSymbol("SIM-A.csv");
        run(() -> chart().editor().edit(content -> Content.EMPTY.adding(AdvanceDeclineLine.defaults())));
        waitFor("the reason", () -> breadth().problem().orElse("").startsWith("This line needs breadth data"));
        assertThat(get(() -> breadth().track(AdvanceDeclineLine.VALUES).get(1299)))
                .isNaN();
    }

    @Test
    void symbolsOfOtherTimeframesAreListedOnTheChartsWhichOutlastsThem() throws IOException {
        Candles hourly = Fixtures.of(SampleFile.COIN).first(2400);
        Fixtures.write(market.resolve("SIM-AA.csv"), Timeframe.parse("1w").merge(candles("SIM-A")));
        Fixtures.write(market.resolve("ZZ.csv"), hourly);
        menu("reload");
        double change = hourly.close()[2399] / hourly.close()[2375] - 1;
        waitFor(
                "a day's change",
                () -> bench().watchlist()
                        .filter(list -> list.size() == 14 && list.rows().get(13).change() == change)
                        .isPresent());
        choose("#timeframe", "1w");
        for (String symbol : List.of("SIM-AA", "SIM-B")) {
            run(() -> bench().watchlist().orElseThrow().step(1));
            awaitSymbol(symbol);
        }
        assertThat(get(() -> chart().bars().timeframe())).hasToString("1w");
    }

    private StudyData breadth() {
        return chart().data().get().studies().getOrDefault(1L, StudyData.none(AdvanceDeclineLine.defaults()));
    }

    private void awaitSymbol(String name) {
        waitFor(
                name,
                () -> model.bench
                        .getValue()
                        .filter(bench -> bench.chart().title().equals(name))
                        .isPresent());
    }

    private void awaitRows() {
        waitFor(
                "the rows",
                () -> bench().watchlist()
                        .filter(list -> list.rows().get(0).result().isPresent()
                                && !list.stale().getValue())
                        .isPresent());
        settle();
    }

    private Candles candles(String symbol) {
        return CandleReader.read(market.resolve(symbol + ".csv"), ReadOptions.AUTOMATIC)
                .candles();
    }

    private List<String> cells(String query, int row) {
        TableView<?> table = this.<TableView<?>>shown(query).orElseThrow();
        return table.getColumns().stream()
                .map(column -> String.valueOf(column.getCellData(row)))
                .toList();
    }

    private static <R> void sortDown(TableView<R> table, int column) {
        table.getColumns().get(column).setSortType(TableColumn.SortType.DESCENDING);
        table.getSortOrder().add(table.getColumns().get(column));
    }
}
