package org.candlebench.app.ui.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.EquityOverview;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.ui.watch.SymbolResults;

/** The dock's tabs on what is traded and swept. Each is filled only while it is in view. */
public final class ResultTabs {
    /** A tab, and when it belongs in the dock. Its content is made from whether it is in view. */
    public record Page(
            String id,
            String title,
            ObservableValue<Boolean> wanted,
            Function<ObservableValue<Boolean>, Node> content) {}

    private ResultTabs() {}

    public static List<Page> of(SweepModel model, Theme theme) {
        ObservableValue<Boolean> swept =
                model.plan().map(plan -> plan.filter(SweepPlan::isScored).isPresent());
        List<Page> pages = new ArrayList<>(List.of(
                new Page("report", Texts.of("report.title"), model.trades(), inView -> new ReportView(model, inView)),
                new Page("trades", Texts.of("score.trades"), model.trades(), inView -> TradesTable.of(model, inView)),
                new Page(
                        "figures",
                        Texts.of("sweep.figures"),
                        swept,
                        inView -> new HBox(
                                12,
                                Controls.sized(310, Controls.scrolling(new FiguresGrid(model.backtest))),
                                Controls.growing(new EquityOverview(model.chart, theme)))),
                new Page("best", Texts.of("sweep.best_cells"), swept, inView -> BestCellsTable.of(model, inView))));
        model.watchlist.ifPresent(list -> pages.add(new Page(
                "symbols",
                Texts.of("score.symbols"),
                Bindings.createBooleanBinding(model::sweepsAll, model.settings(), list.state()),
                inView -> new SymbolResults(list))));
        return pages;
    }
}
