package org.candlebench.app.ui.chart;

import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.text.TextAlignment;
import org.candlebench.app.session.Extent;
import org.candlebench.app.text.Formats;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Viewport;
import org.candlebench.app.ui.chart.paint.Annotations;
import org.candlebench.app.ui.chart.paint.Frame;
import org.candlebench.app.ui.chart.paint.LineLayer;
import org.candlebench.app.ui.chart.paint.ValueScale;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Pixels;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.ui.common.Threads;

/** The whole equity curve beside buy-and-hold, whatever part of it the chart is showing. Growth compounds, so its scale is logarithmic. */
public final class EquityOverview extends Region {
    private final ChartModel model;
    private final Theme theme;
    private final Canvas canvas = new Canvas();
    /** Held here, because the theme holds it only weakly. */
    private final InvalidationListener repaint = observable -> paint();

    public EquityOverview(ChartModel model, Theme theme) {
        this.model = model;
        this.theme = theme;
        canvas.setManaged(false);
        getChildren().add(canvas);
        model.trades().addListener(repaint);
        theme.palette().addListener(new WeakInvalidationListener(repaint));
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            Threads.guarded(this::paint);
        }
    }

    private void paint() {
        Palette palette = theme.palette().get();
        GraphicsContext graphics = Pixels.begin(canvas);
        model.trades()
                .get()
                .filter(overlay -> getWidth() > 0 && getHeight() > 0)
                .ifPresent(overlay -> {
                    int bars = overlay.equity().size();
                    Extent extent = overlay.equity()
                            .extremes(0, bars, overlay.buyAndHold().extremes(0, bars, new Extent()));
                    Frame frame = new Frame(
                            graphics,
                            palette,
                            new Viewport(bars, bars),
                            ValueScale.fitting(extent, true, getHeight(), 20, 4),
                            bars,
                            getWidth(),
                            Pixels.scaleOf(this));
                    Annotations.shade(overlay.holdOutStart(), palette.muted(), Texts.of("chart.hold_out"))
                            .paint(frame);
                    frame.dashedLine(frame.y(overlay.capital()), palette.border(), 4, 3);
                    new LineLayer(overlay.buyAndHold(), palette.muted(), 1).paint(frame);
                    new LineLayer(overlay.equity(), palette.accent(), 1.5).paint(frame);
                    String own = Texts.of(
                            "chart.all_bars",
                            Formats.signedPercent(overlay.equity().get(bars - 1) / overlay.capital() - 1, 0));
                    frame.text(own, 4, 9, palette.accent(), TextAlignment.LEFT);
                    frame.text(
                            Texts.of(
                                    "chart.buy_and_hold",
                                    Formats.signedPercent(
                                            overlay.buyAndHold().get(bars - 1) / overlay.capital() - 1, 0)),
                            16 + Theme.widthOf(own, Theme.SMALL),
                            9,
                            palette.muted(),
                            TextAlignment.LEFT);
                });
    }
}
