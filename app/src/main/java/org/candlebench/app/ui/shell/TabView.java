package org.candlebench.app.ui.shell;

import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.ChartView;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.workspace.DataSource;

/** What a tab shows: its chart, or why it has none. */
final class TabView extends BorderPane {
    private Optional<BenchView> view = Optional.empty();

    TabView(TabModel tab, WorkbenchModel model, Choosers choosers, Function<Bench, BenchView> views) {
        Runnable reload = () -> model.reload(tab, tab.state().source(), loaded -> {});
        setTop(Controls.shownWhen(
                tab.changedOnDisk,
                Banners.banner(
                        new Messages.Banner(Texts.of("tab.changed"), Texts.of("action.reload"), reload),
                        () -> tab.changedOnDisk.set(false))));
        Controls.watch(tab.bench, bench -> {
            view = bench.map(views);
            setCenter(view.<Node>map(each -> each).orElseGet(() -> placeholder(tab, model, choosers, reload)));
        });
    }

    Optional<ChartView> chart() {
        return view.map(each -> each.chart);
    }

    private static Node placeholder(TabModel tab, WorkbenchModel model, Choosers choosers, Runnable reload) {
        Label text = Controls.withId(
                "tab-problem",
                Controls.paragraph(tab.problem.map(problem ->
                        problem.isEmpty() ? Texts.of("import.reading") : problem + "\n" + Texts.of("tab.kept"))));
        text.setTextAlignment(TextAlignment.CENTER);
        HBox buttons = Controls.row(
                Controls.withId("locate", Controls.button(Texts.of("tab.locate"), () -> locate(tab, model, choosers))),
                Controls.button(Texts.of("tab.retry"), reload));
        tab.state()
                .source()
                .path()
                .filter(Files::exists)
                .ifPresent(file -> buttons.getChildren()
                        .add(Controls.button(Texts.of("tab.import_options"), () -> model.adjust(tab))));
        buttons.setAlignment(Pos.CENTER);
        VBox box = new VBox(14, text, Controls.shownWhen(tab.problem.isNotEmpty(), buttons));
        box.setAlignment(Pos.CENTER);
        box.setPadding(new Insets(40));
        return box;
    }

    /** A list is taken to have been a folder, unless its name has an ending. */
    private static void locate(TabModel tab, WorkbenchModel model, Choosers choosers) {
        DataSource old = tab.state().source();
        (old.list() && !old.title().matches(".*\\.[A-Za-z]{2,4}")
                        ? choosers.folder()
                        : choosers.candleFiles().stream().findFirst())
                .map(path -> DataSource.of(path, old.options()))
                .ifPresent(found -> model.reload(tab, old.list() ? found.asList() : found, loaded -> {}));
    }
}
