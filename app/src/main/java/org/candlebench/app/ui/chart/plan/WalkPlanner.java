package org.candlebench.app.ui.chart.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.WalkOverlay;
import org.candlebench.app.ui.chart.paint.Frame;
import org.candlebench.app.ui.chart.paint.LineLayer;
import org.candlebench.app.ui.chart.plan.PanePlan.Word;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.indicators.sweep.WalkForward;

/** Lays out a walk-forward: the stitched equity beside buy and hold, over a band for each fold. */
final class WalkPlanner {
    private static final long WALK_PANE = -3;
    private static final double BANDS = 0.3;

    private WalkPlanner() {}

    static PanePlan plan(WalkOverlay walk, BarSeries bars, Palette palette) {
        PanePlan pane = new PanePlan(WALK_PANE, 1.6);
        if (!bars.continues(walk.bars())) {
            return pane;
        }
        pane.footroom = BANDS + 0.1;
        pane.format = percent -> Formats.signedPercent(percent / 100, 1);
        pane.layers.add(frame -> paintBands(frame, walk.folds()));
        pane.addFitted(walk.buyAndHold(), new LineLayer(walk.buyAndHold(), palette.muted(), 1));
        pane.addFitted(walk.equity(), new LineLayer(walk.equity(), palette.accent(), 1.5));
        pane.legend.add((pointedBar, pointed) -> {
            int bar = Math.min(pointedBar, walk.equity().size() - 1);
            String fold = IntStream.range(0, walk.folds().size())
                    .filter(i -> walk.folds().get(i).from() <= bar
                            && bar < walk.folds().get(i).to())
                    .mapToObj(i ->
                            "  " + Texts.of("walk.fold", i + 1, walk.picks().get(i)))
                    .collect(Collectors.joining());
            return List.of(
                    new Word(Texts.of("chart.walk"), palette.text()),
                    new Word("  " + pane.format.apply(walk.equity().get(bar)), palette.accent()),
                    new Word(
                            "  "
                                    + Texts.of(
                                            "chart.buy_and_hold",
                                            pane.format.apply(walk.buyAndHold().get(bar))),
                            palette.muted()),
                    new Word(fold, palette.text()));
        });
        return pane;
    }

    /** A row for each fold: the bars that it trained on, and then the block that it traded. */
    private static void paintBands(Frame frame, List<WalkForward.Fold> folds) {
        double row = frame.height * BANDS / folds.size();
        for (int i = 0; i < folds.size(); i++) {
            WalkForward.Fold fold = folds.get(i);
            double top = frame.height * (1 - BANDS) + i * row - 2;
            double bottom = top + Math.max(1, row - 1);
            frame.span(fold.trainFrom(), fold.from(), top, bottom, Palette.translucent(frame.palette.muted(), 0.35));
            frame.span(fold.from(), fold.to(), top, bottom, frame.palette.accent());
            frame.span(
                    fold.from(),
                    fold.to(),
                    0,
                    top,
                    Palette.translucent(frame.palette.accent(), i % 2 == 0 ? 0.07 : 0.02));
            double middle = (Math.max(0, frame.x(fold.from())) + Math.min(frame.width, frame.x(fold.to()))) / 2;
            if (frame.x(fold.to()) > 16 && frame.x(fold.from()) < frame.width - 16) {
                frame.text(String.valueOf(i + 1), middle, top - 8, frame.palette.muted(), TextAlignment.CENTER);
            }
        }
    }
}
