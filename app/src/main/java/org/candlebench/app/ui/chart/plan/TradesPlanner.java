package org.candlebench.app.ui.chart.plan;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import javafx.scene.paint.Color;
import org.candlebench.app.session.Extent;
import org.candlebench.app.session.Track;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.TradeOverlay;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.chart.paint.Annotations;
import org.candlebench.app.ui.chart.paint.FillLayer;
import org.candlebench.app.ui.chart.paint.LineLayer;
import org.candlebench.app.ui.chart.plan.PanePlan.Tag;
import org.candlebench.app.ui.chart.plan.PanePlan.Word;
import org.candlebench.app.ui.common.Palette;

/** Lays out a backtest. */
final class TradesPlanner {
    private static final long EQUITY_PANE = -1;

    private final ChartModel model;
    private final Palette palette;

    TradesPlanner(ChartModel model, Palette palette) {
        this.model = model;
        this.palette = palette;
    }

    /** Marks the trades on the price pane, and gives the pane of the equity. */
    PanePlan plan(TradeOverlay overlay, PanePlan price) {
        PanePlan pane = new PanePlan(EQUITY_PANE, 1.15);

        if (!model.bars().continues(overlay.bars())) {
            return pane;
        }
        price.layers.addAll(List.of(
                Annotations.levels(overlay.stops(), palette.down()),
                Annotations.levels(overlay.targets(), palette.up()),
                Annotations.trades(overlay)));
        price.addBehind(Annotations.shadeUpTo(overlay.warmUp(), palette.muted(), ""));
        pane.addBehind(Annotations.shadeUpTo(overlay.warmUp(), palette.muted(), Texts.of("chart.warm_up")));
        pane.format = percent -> Formats.signedPercent(percent / 100, 1);
        pane.layers.add(Annotations.shade(overlay.holdOutStart(), palette.muted(), Texts.of("chart.hold_out")));
        IntToDoubleFunction hold = addSinceLeftEdge(pane, overlay.buyAndHold(), overlay.capital(), palette.muted(), 1);
        IntToDoubleFunction equity = addSinceLeftEdge(pane, overlay.equity(), overlay.capital(), palette.accent(), 1.5);
        pane.addBehind(frame -> new FillLayer(
                        overlay.equity(), overlay.peak(), bar -> Palette.translucent(palette.down(), 0.18), false)
                .paint(frame.grownFrom(base(overlay.equity(), overlay.capital()))));
        pane.tags.add(new Tag(equity.applyAsDouble(model.navigator().anchor()), palette.accent()));
        pane.legend.add((bar, pointed) -> List.of(
                new Word(Texts.of("chart.equity"), palette.text()),
                new Word("  " + pane.format.apply(equity.applyAsDouble(bar)), palette.accent()),
                new Word("  " + Texts.of("chart.drawdown", Formats.percent(overlay.drawdown(bar), 1)), palette.down()),
                new Word(
                        "  " + Texts.of("chart.buy_and_hold", pane.format.apply(hold.applyAsDouble(bar))),
                        palette.muted())));
        return pane;
    }

    /** Years of earlier gains would push two curves so far apart that both looked flat, so each starts from 0 in view. */
    private IntToDoubleFunction addSinceLeftEdge(
            PanePlan pane, Track curve, double capital, Color colour, double thickness) {
        Viewport view = model.navigator().viewport().get();
        int first = Math.min(curve.size(), view.first(curve.size()));
        double base = base(curve, capital);
        Extent extent = curve.extremes(first, view.end(curve.size()), new Extent());
        pane.levels.addAll(List.of(100 * (extent.low() / base - 1), 100 * (extent.high() / base - 1)));
        pane.layers.add(frame -> new LineLayer(curve, colour, thickness).paint(frame.grownFrom(base)));
        return bar -> 100 * (curve.get(Math.min(bar, curve.size() - 1)) / base - 1);
    }

    private double base(Track curve, double capital) {
        double before = curve.get(model.navigator().viewport().get().first(curve.size()) - 1);
        // An account that was ruined earlier stays at -100%.
        return before > 0 ? before : capital;
    }
}
