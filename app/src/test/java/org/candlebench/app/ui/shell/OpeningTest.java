package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TableView;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.files.options.DateOrder;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.options.Role;
import org.candlebench.indicators.advancedecline.AdvanceDeclineLine;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.junit.jupiter.api.Test;

class OpeningTest extends WindowTests {

    @Test
    void severalFilesOpenAtOnceAndAFailedOneLeavesTheChartsAsTheyWere() throws IOException {
        start();
        answers.addAll(List.of(
                file("a.csv", Fixtures.stock(300)),
                Files.writeString(folder.resolve("page.csv"), "<html></html>"),
                Files.writeString(folder.resolve("breadth.csv"), "date,up,down\n2021-03-15,5,3\n")));
        menu("open");
        awaitLoads();
        assertThat(get(() -> model.tabs.stream().map(tab -> tab.title.get()).toList()))
                .containsExactly("Simulated stock", "a.csv", "breadth.csv");
        assertThat(study(0)).isEqualTo(AdvanceDeclineLine.defaults());
        assertThat(banners()).singleElement().asString().startsWith("page.csv is a web page");
        assertThat(get(() -> List.copyOf(model.recent)))
                .containsExactly(folder.resolve("breadth.csv"), folder.resolve("a.csv"));
        run(() -> model.open(folder.resolve("a.csv")));
        assertThat(get(() -> model.tabs.size() + chart().title())).isEqualTo("3a.csv");
    }

    @Test
    void anUnclearFileOpensAPreviewWhoseAnswerIsKept() throws IOException {
        start(Files.writeString(
                folder.resolve("unclear.csv"), "Date,Close,Other\n03/04/2021 10:00,5,50\n03/04/2021 10:01,6,60\n"));
        TableView<?> bars = find("#import-bars");
        waitFor("the guess", () -> bars.getItems().toString().contains("Thu 4 Mar 2021"));
        choose("#import-date-order", "Day, month, year");
        waitFor("the other order", () -> bars.getItems().toString().contains("Sat 3 Apr 2021"));
        choose("#role-2", "Close");
        waitFor("the other column", () -> bars.getItems().toString().contains("[60, 60"));
        fire("#import-open");
        waitFor("the tab", () -> model.bench.getValue().isPresent());
        assertThat(get(() -> bench().source().options()))
                .isEqualTo(ReadOptions.AUTOMATIC
                        .withDateOrder(DateOrder.DMY)
                        .withColumns(List.of(Role.TIME, Role.SKIP, Role.CLOSE)));
    }

    @Test
    void thePreviewOpensByChoiceForAdjustedPricesAndRepairsOpenToTheirLines() throws IOException {
        start(Files.writeString(
                folder.resolve("a.csv"),
                "Date,Close,Adj Close\n2021-03-15,10,5\n2021-03-16,null,null\n2021-03-17,12,6\n"));
        assertThat(get(() -> textOf("#notices-link"))).isEqualTo("Skipped 1 row with missing prices");
        click("#notices-link");
        waitFor("the line", () -> textOf("#notices").contains("line 3    2021-03-16 | null | null"));
        fire("Close");
        menu("import-options");
        waitFor("the preview", () -> textOf("#import-outcome").startsWith("2 bars"));
        fire("#import-adjusted");
        fire("#import-open");
        waitFor("adjusted prices", () -> chart().file().close()[1] == 6);
        assertThat(get(model.tabs::size)).isEqualTo(1);
    }

    @Test
    void aCancelledLoadOpensNothing() throws IOException {
        start();
        Path file = file("coin.csv", Fixtures.of(SampleFile.COIN));
        Hyperlink cancel = get(() -> lookup("#cancel-load").query());
        run(() -> {
            model.open(file);
            cancel.fire();
        });
        awaitLoads();
        assertThat(get(model.tabs::size)).isEqualTo(1);
        assertThat(banners()).isEmpty();
    }

    @Test
    void aFileThatChangesOnDiskIsOfferedForReloadAndKeepsItsStudies() throws IOException {
        start(file("a.csv", Fixtures.stock(300)));
        enter("#field-period", "33");
        file("a.csv", Fixtures.stock(320));
        click("Reload");
        waitFor("the new bars", () -> chart().bars().size() == 320);
        assertThat(study(1).get(BullsVBears.PERIOD)).isEqualTo(33);
        run(() -> chart().editor().undo());
        assertThat(study(1)).isEqualTo(BullsVBears.defaults());
    }
}
